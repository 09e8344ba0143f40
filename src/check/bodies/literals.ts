import type * as Ast from '../../syntax/ast/index.js';
import { stringValue } from '../../syntax/string-value.js';

/** The same text for number or string literals of the same value. Null for any other expression. */
export function literalKey(node: Ast.Expression): string | null {
  switch (node.kind) {
    case 'IntegerLiteral': {
      const value = Number(node.text.replaceAll('_', ''));
      return Number.isSafeInteger(value) ? `${value}` : node.text;
    }
    case 'FloatLiteral':
      return node.text;
    case 'StringLiteral': {
      const text = stringValue(node);
      return text === null ? null : `"${text}"`;
    }
    case 'PrefixExpression': {
      const magnitude = node.operator.name === '-' ? literalKey(node.operand) : null;
      return magnitude && `-${magnitude}`;
    }
    default:
      return null;
  }
}
