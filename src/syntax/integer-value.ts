import type * as Ast from './ast/index.js';

/** The value of an integer literal, which may have a minus sign. Null for anything else, and for malformed digits. */
export function integerValue(node: Ast.Expression): bigint | null {
  if (node.kind === 'PrefixExpression' && node.operator.name === '-' && node.operand.kind === 'IntegerLiteral') {
    const magnitude = integerValue(node.operand);
    return magnitude === null ? null : -magnitude;
  }
  if (node.kind !== 'IntegerLiteral') return null;
  const digits = node.text.replace(/[-_]/g, '');
  if (!/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits)) return null;
  return node.text.startsWith('-') ? -BigInt(digits) : BigInt(digits);
}
