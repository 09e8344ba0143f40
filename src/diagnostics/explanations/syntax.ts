import type { syntax as entries } from '../catalogue/syntax.js';
import { explainArea } from './explanation.js';

export const syntax = explainArea<keyof typeof entries>('Syntax', {
  'expected-syntax': {
    rule: 'The grammar requires something here that is missing, such as a closing bracket, a name or an expression.',
    failing: ['print("total", max(1, 2)'],
    mended: ['print("total", max(1, 2))'],
  },
  'unexpected-syntax':
    'This text cannot begin or continue any construct that is allowed here. Look for an unbalanced bracket or a stray character before it.',
  'missing-separator': {
    rule: 'Consecutive statements or declarations on one line must be separated by `;`.',
    failing: ['let width = 3 let height = 4'],
    mended: ['let width = 3; let height = 4'],
  },
  'keyword-as-name': 'A reserved word can be used as an identifier only when it is escaped with backticks.',
  'invalid-name': 'An identifier cannot start with a digit.',
  'misplaced-effect':
    'The effects of a function are written in the order `async throws`, after the parameters and before `->`.',
  'removed-syntax':
    'This syntax belongs to an early version of Swift and has been removed. The message names its replacement.',
  'unnamed-parameter':
    'Every parameter of a function needs a name before its type. Write `_:` for one that the body does not use.',
  'detached-operator': 'A prefix operator cannot be separated from its operand by whitespace.',
  'uneven-spacing':
    'Whitespace decides whether an operator is infix, prefix or postfix, so `=` needs it on both sides or on neither.',
  'invalid-fixity':
    'An operator declaration takes exactly one of `prefix`, `infix` and `postfix`, and no other modifier.',
  'malformed-number':
    'A numeric literal can hold only the digits of its base, and an exponent needs digits. A hexadecimal floating-point literal needs a `p` exponent.',
  'single-quoted-string':
    'Swift has no single-quoted literals. Both `String` and `Character` literals use double quotes.',
  'unterminated-string':
    'A string literal must end with the delimiter that opened it. Only a multi-line literal, in `"""`, can span lines.',
  'invalid-escape':
    'The escape sequences of a string literal are `\\0`, `\\\\`, `\\t`, `\\n`, `\\r`, `\\"`, `\\\'`, `\\u{…}` with a Unicode scalar, and the interpolation `\\(…)`.',
  'line-break-in-string': 'A single-line string literal cannot contain a line break, even inside an interpolation.',
  'misplaced-string-end': 'The closing delimiter of a multi-line string literal must begin on a new line.',
  'string-indentation':
    'Every line of a multi-line string literal must be indented at least as far as the closing delimiter, with the same spaces and tabs.',
  'escaped-last-line-break':
    'The last line break of a multi-line string literal is not part of the string, so it cannot be escaped.',
  'invalid-regex': 'A regex literal is parsed at compile time, and must be a well-formed regular expression.',
  'unterminated-comment': 'Block comments nest, so every `/*` needs a `*/` of its own.',
  'editor-placeholder': 'An editor placeholder, `<#…#>`, marks code that is still to be written, and must be replaced.',
  'conflict-marker':
    'The file contains the conflict markers of a version control merge. Choose a side and delete the markers.',
  'nesting-too-deep': 'The parser limits how deeply code can be nested. Move inner parts into variables or functions.',
  'text-too-long': 'The parser limits the length of one text. Split the file.',
});
