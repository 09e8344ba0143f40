import type * as Ast from '../../syntax/ast/index.js';
import { stringValue } from '../../syntax/string-value.js';
import type { LiteralProtocolName } from '../../types/known.js';

const STRING_MACROS = new Set(['file', 'fileID', 'filePath', 'function']);
const INTEGER_MACROS = new Set(['line', 'column']);

/** Negative numbers count, and so do `#line` and its kin. */
export function isLiteral(node: Ast.Expression): boolean {
  return node.kind === 'RegexLiteral' || literalProtocolOf(node) !== null;
}

export function literalProtocolOf(node: Ast.Expression): LiteralProtocolName | null {
  switch (node.kind) {
    case 'NilLiteral':
      return 'ExpressibleByNilLiteral';
    case 'BooleanLiteral':
      return 'ExpressibleByBooleanLiteral';
    case 'IntegerLiteral':
      return 'ExpressibleByIntegerLiteral';
    case 'FloatLiteral':
      return 'ExpressibleByFloatLiteral';
    case 'StringLiteral':
      return stringProtocolOf(node);
    case 'ArrayLiteral':
      return 'ExpressibleByArrayLiteral';
    case 'DictionaryLiteral':
      return 'ExpressibleByDictionaryLiteral';
    case 'PrefixExpression': {
      const isNumber = node.operand.kind === 'IntegerLiteral' || node.operand.kind === 'FloatLiteral';
      return isNumber && node.operator.name === '-' ? literalProtocolOf(node.operand) : null;
    }
    case 'MacroExpansion':
      if (STRING_MACROS.has(node.name.name)) return 'ExpressibleByStringLiteral';
      return INTEGER_MACROS.has(node.name.name) ? 'ExpressibleByIntegerLiteral' : null;
    default:
      return null;
  }
}

/** Longer text than this is not looked at to see whether it is one character. */
const LONGEST_CHARACTER = 64;
let graphemes: Intl.Segmenter | undefined;

function stringProtocolOf(node: Ast.StringLiteral): LiteralProtocolName {
  if (node.segments.some(({ kind }) => kind === 'Interpolation')) return 'ExpressibleByStringInterpolation';
  const text = (node.end - node.start <= 2 * LONGEST_CHARACTER && stringValue(node)) || '';
  if ([...text].length === 1) return 'ExpressibleByUnicodeScalarLiteral';
  // The segmenter is slow to load, and of ASCII text only CR LF is one character.
  if (/^\p{ASCII}*$/u.test(text))
    return text === '\r\n' ? 'ExpressibleByExtendedGraphemeClusterLiteral' : 'ExpressibleByStringLiteral';
  graphemes ??= new Intl.Segmenter();
  return [...graphemes.segment(text)].length === 1
    ? 'ExpressibleByExtendedGraphemeClusterLiteral'
    : 'ExpressibleByStringLiteral';
}
