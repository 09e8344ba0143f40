import { error, warning } from './entry.js';
import { counted } from './wording.js';

// `macro` is a phrase such as "the macro '#stringify'" or "the rewrite of 'UnlessStatement'".
export const macros = {
  'macro-error': error((message: string) => message),
  'macro-warning': warning((message: string) => message),
  'macro-failed': error((macro: string, cause: string) => `${macro} failed: ${cause}`),
  'macro-timeout': error(
    (macro: string, seconds: number) =>
      `${macro} was stopped, because it did not return within ${counted(seconds, 'second')}`,
  ),
  'unknown-node-kind': warning((grammar: string, kind: string, meant: readonly string[]) => {
    const suggestion = meant.length > 0 ? `; did you mean ${meant.map((each) => `'${each}'`).join(' or ')}?` : '';
    return `${grammar} has no node of the kind '${kind}'${suggestion}`;
  }),
  'macro-never-called': warning((name: string, reason: string) => `'${name}' is never called: ${reason}`),
  'wrong-expansion': error(
    (macro: string, given: string, wanted: string) => `${macro} gave ${given} where ${wanted} must stand`,
  ),
  'endless-expansion': error((macro: string) => `${macro} expands without end`),
  'unexpanded-syntax': error((kind: string) => `'${kind}' is not Swift, and no macro rewrites it`),
  'unimplemented-macro-role': error(
    (macro: string, role: string) =>
      `${macro} is declared with the role '${role}', but its implementation lacks that function`,
  ),
  'undeclared-macro-name': error(
    (macro: string, name: string) => `${macro} declares '${name}', which is not among the 'names:' of its role`,
  ),
  'macro-without-role': error(
    (name: string) => `the macro '${name}' needs a role: '@freestanding(…)' or '@attached(…)'`,
  ),
  'misplaced-macro': error((name: string, place: string) => `the macro '${name}' can only be ${place}`),
};
