import { availability } from './availability.js';
import { commonMistakes } from './common-mistakes.js';
import { controlFlow } from './control-flow.js';
import { declarations } from './declarations.js';
import { declaredRelations } from './declarations-relations.js';
import { declaredTypes } from './declarations-types.js';
import { effects } from './effects.js';
import { flow } from './flow.js';
import { general } from './general.js';
import { generics } from './generics.js';
import { grammar } from './grammar.js';
import { inference } from './inference.js';
import { input } from './input.js';
import { lint } from './lint.js';
import { macros } from './macros.js';
import { modules } from './modules.js';
import { mutability } from './mutability.js';
import { names } from './names.js';
import { syntax } from './syntax.js';
import { uses } from './uses.js';
import { verification } from './verification.js';
import { workbench } from './workbench.js';

/** Every diagnostic, by its stable code. */
export const catalogue = {
  ...availability,
  ...controlFlow,
  ...declarations,
  ...declaredRelations,
  ...declaredTypes,
  ...generics,
  ...effects,
  ...flow,
  ...general,
  ...grammar,
  ...inference,
  ...input,
  ...modules,
  ...mutability,
  ...macros,
  ...names,
  ...lint,
  ...commonMistakes,
  ...syntax,
  ...uses,
  ...verification,
  ...workbench,
};

export type DiagnosticCode = keyof typeof catalogue;

export type MessageArguments<Code extends DiagnosticCode> = Parameters<(typeof catalogue)[Code]['message']>;

export function isDiagnosticCode(text: string): text is DiagnosticCode {
  return Object.hasOwn(catalogue, text);
}
