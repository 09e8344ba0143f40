import { availability } from './availability.js';
import { general } from './general.js';
import { grammar } from './grammar.js';
import { inference } from './inference.js';
import { input } from './input.js';
import { names } from './names.js';
import { lint } from './lint.js';
import { syntax } from './syntax.js';
import { verification } from './verification.js';
import { workbench } from './workbench.js';

/** Every diagnostic, by its stable code. */
export const catalogue = {
  ...availability,
  ...general,
  ...grammar,
  ...inference,
  ...input,
  ...names,
  ...lint,
  ...syntax,
  ...verification,
  ...workbench,
};

export type DiagnosticCode = keyof typeof catalogue;

export type MessageArguments<Code extends DiagnosticCode> = Parameters<(typeof catalogue)[Code]['message']>;
