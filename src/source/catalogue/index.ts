import { general } from './general.js';
import { grammar } from './grammar.js';
import { input } from './input.js';
import { syntax } from './syntax.js';
import { verification } from './verification.js';
import { workbench } from './workbench.js';

/** Every diagnostic, by its stable code. */
export const catalogue = {
  ...general,
  ...grammar,
  ...input,
  ...syntax,
  ...verification,
  ...workbench,
};

export type DiagnosticCode = keyof typeof catalogue;

export type MessageArguments<Code extends DiagnosticCode> = Parameters<(typeof catalogue)[Code]['message']>;
