import { error } from './entry.js';

/** Value generics, and generics over noncopyable types. */
export const generics = {
  'value-parameter-not-int': error((name: string) => `a value parameter has to be an 'Int': write 'let ${name}: Int'`),
  'value-used-as-type': error((value: string) => `'${value}' is a value, and a type is needed here`),
  'type-used-as-value': error(
    (type: string) => `'${type}' is a type, and an integer or a value parameter is needed here`,
  ),
  'inline-array-count': error(
    (wanted: string, given: number) => `the inline array has a count of ${wanted}, and this literal of ${given}`,
  ),
};
