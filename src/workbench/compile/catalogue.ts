// Takes the place of the whole catalogue in runtime.ts, which reports only these.
import { general } from '../../diagnostics/catalogue/general.js';
import { input } from '../../diagnostics/catalogue/input.js';
import { syntax } from '../../diagnostics/catalogue/syntax.js';

export const catalogue = { ...general, ...input, ...syntax };
