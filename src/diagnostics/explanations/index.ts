// The rule behind each code, in one file for each file of the catalogue. This is plain data, which the build keeps out
// of the command's script, so that only `martlet explain` reads it.
import type { DiagnosticCode } from '../catalogue/index.js';
import { availability } from './availability.js';
import { commonMistakes } from './common-mistakes.js';
import { controlFlow } from './control-flow.js';
import { declarations } from './declarations.js';
import { declaredRelations } from './declarations-relations.js';
import { declaredTypes } from './declarations-types.js';
import { effects } from './effects.js';
import type { Explanation } from './explanation.js';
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

/** In the order of the reference page. */
export const explanations: Readonly<Record<DiagnosticCode, Explanation>> = {
  ...syntax,
  ...names,
  ...inference,
  ...mutability,
  ...effects,
  ...controlFlow,
  ...flow,
  ...uses,
  ...availability,
  ...commonMistakes,
  ...declarations,
  ...declaredTypes,
  ...generics,
  ...declaredRelations,
  ...modules,
  ...macros,
  ...input,
  ...general,
  ...verification,
  ...grammar,
  ...lint,
  ...workbench,
};
