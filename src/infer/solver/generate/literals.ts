import type * as Ast from '../../../syntax/ast/index.js';
import { stringValue } from '../../../syntax/string-value.js';
import type { LiteralProtocolName } from '../../../types/known.js';
import { ANY, type Type, type TypeVariable, UNKNOWN } from '../../../types/type.js';
import type { Role } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { firstProjectionOf } from '../opening.js';
import type { ConstraintGenerator } from './generator.js';
import { regexType } from './regexes.js';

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

export function literalType(
  system: ConstraintSystem,
  node: Ast.Expression,
  protocol: LiteralProtocolName,
): TypeVariable {
  const type = system.fresh({ kind: 'literal', protocol });
  system.add({ kind: 'literal', type, protocol, node });
  return type;
}

export function generateLiteral(generator: ConstraintGenerator, node: Ast.Expression): Type {
  const { system } = generator;
  const protocol = literalProtocolOf(node);
  if (!protocol) return node.kind === 'RegexLiteral' ? regexType(system.types.known, node) : UNKNOWN;
  const type = literalType(system, node, protocol);
  const addElements = (values: readonly Ast.Expression[], name: string, role: Role, fallback: Type): void => {
    const element = firstProjectionOf(system, type, name, node);
    if (element.kind === 'variable')
      system.add({ kind: 'default', type: element, fallback, node, description: `the ${role} type` });
    for (const value of values)
      system.convert(system.context.preCheck.folded(value), generator.operand(value), element, role);
  };
  if (node.kind === 'ArrayLiteral') {
    addElements(node.elements, 'ArrayLiteralElement', 'element', ANY);
  } else if (node.kind === 'DictionaryLiteral') {
    addElements(
      node.entries.map(({ key }) => key),
      'Key',
      'key',
      system.types.known.type('AnyHashable'),
    );
    addElements(
      node.entries.map(({ value }) => value),
      'Value',
      'value',
      ANY,
    );
  } else if (node.kind === 'StringLiteral') {
    generateInterpolations(generator, node);
  }
  return type;
}

/** Any value can be interpolated. Other forms are a custom `appendInterpolation`'s, whose arguments are only checked. */
function generateInterpolations(generator: ConstraintGenerator, node: Ast.StringLiteral): void {
  const { system } = generator;
  for (const segment of node.segments) {
    if (segment.kind !== 'Interpolation') continue;
    const isPlain = segment.arguments.length === 1 && segment.arguments[0].label === null;
    for (const { value } of segment.arguments) {
      const type = generator.operand(value);
      if (!isPlain && system.kindOf(type)?.kind !== 'literal') system.abandon(type);
    }
  }
}
