import { error } from './entry.js';

export const grammar = {
  'grammar-syntax': error((expected: string) => `this is not Ohm notation: ${expected}`),
  'invalid-grammar': error((reason: string) => reason),
  'grammars-clash': error(
    (first: string, second: string, reason: string) => `${first} and ${second} cannot be combined: ${reason}`,
  ),
};
