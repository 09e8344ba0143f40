import { error, warning } from './entry.js';

// `macro` is a phrase such as "the macro '#stringify'" or "the rewrite of 'UnlessStatement'".
export const macros = {
  'macro-error': error((message: string) => message),
  'macro-warning': warning((message: string) => message),
  'macro-failed': error((macro: string, cause: string) => `${macro} failed: ${cause}`),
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
