import { error } from './entry.js';

/** Aliases in protocols, value generics, and generics over noncopyable types. */
export const generics = {
  'alias-needs-conforming-type': error(
    (name: string, protocol: string) =>
      `'${name}' depends on 'Self', so name it on a type that conforms to '${protocol}'`,
  ),
  'value-parameter-not-int': error((name: string) => `a value parameter has to be an 'Int': write 'let ${name}: Int'`),
  'value-used-as-type': error((value: string) => `'${value}' is a value, and a type is needed here`),
  'type-used-as-value': error(
    (type: string) => `'${type}' is a type, and an integer or a value parameter is needed here`,
  ),
  'needs-copyable': error(
    (who: string, type: string) => `${who} needs a type that can be copied, and '${type}' cannot`,
  ),
  'inline-array-count': error(
    (wanted: string, given: number) => `the inline array has a count of ${wanted}, and this literal of ${given}`,
  ),
};
