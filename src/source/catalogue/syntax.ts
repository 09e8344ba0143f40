import { error } from './entry.js';

export const syntax = {
  'expected-syntax': error((what: string) => `expected ${what}`),
  'unexpected-syntax': error((text: string, place: string) => `unexpected '${text}' ${place}`),
  'missing-separator': error((items: string) => `expected ';' or a line break between two ${items}`),
  'keyword-as-name': error((word: string) => `'${word}' is a keyword, and needs backticks to be a name`),
  'invalid-name': error((text: string) => `'${text}' cannot be a name, because it starts with a digit`),
  'misplaced-effect': error((effect: string, before: string) => `'${effect}' must come before '${before}'`),
  'removed-syntax': error((what: string, advice: string) => `Swift no longer has ${what}; ${advice}`),
  'uneven-spacing': error(() => "'=' needs space on both sides or on neither"),
  'invalid-fixity': error(
    () => "an operator is declared with one of 'prefix', 'infix' and 'postfix', and nothing else",
  ),
  'malformed-number': error((text: string) => `'${text}' is not a number`),
  'single-quoted-string': error(() => 'strings and characters are written in double quotes'),
  'unterminated-string': error((delimiter: string) => `expected '${delimiter}' to end the string`),
  'invalid-escape': error((text: string) => `'${text}' is not an escape that a string can hold`),
  'line-break-in-string': error(() => 'an interpolation in a one-line string must stay on its line'),
  'misplaced-string-end': error(() => 'the closing \'"""\' of a multi-line string must stand on a line of its own'),
  'string-indentation': error(() => 'this line of the string must start with the indentation of the closing \'"""\''),
  'escaped-last-line-break': error(() => 'the last line of a multi-line string cannot end in a backslash'),
  'invalid-regex': error((reason: string) => `invalid regular expression: ${reason}`),
  'unterminated-comment': error(() => "expected '*/' to end the comment"),
  'editor-placeholder': error((text: string) => `the placeholder '${text}' has not been filled in`),
  'conflict-marker': error(() => 'a merge conflict has not been resolved'),
  'nesting-too-deep': error(() => 'the code is nested too deeply to be parsed'),
  'text-too-long': error((limit: number) => `the text is too long: at most ${limit} UTF-16 units can be parsed`),
};
