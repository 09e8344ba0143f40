import { error } from './entry.js';

export const mutability = {
  'immutable-assignment': error((reason: string) => `this cannot be assigned to: ${reason}`),
  'immutable-operand': error(
    (operator: string, reason: string) => `'${operator}' has to change its operand, but ${reason}`,
  ),
  'immutable-inout-argument': error((reason: string) => `'&' needs something that can be changed, but ${reason}`),
  'immutable-receiver': error(
    (member: string, isGetter: boolean, reason: string) =>
      `${isGetter ? 'reading' : 'calling'} '${member}' changes the value that it belongs to, but ${reason}`,
  ),
  'mutating-method-as-value': error(
    (name: string) => `'${name}' is 'mutating', so it can be called but not used as a value`,
  ),
};
