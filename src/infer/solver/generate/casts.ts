import type * as Ast from '../../../syntax/ast/index.js';
import { Contains, has, type Type } from '../../../types/type.js';
import type { ConstraintGenerator } from './generator.js';

export function generateCast(generator: ConstraintGenerator, node: Ast.CastExpression): Type {
  const { system } = generator;
  const operand = generator.operand(node.operand);
  const target = generator.writtenType(node.type, node);
  if (node.keyword === 'as') {
    system.convert(system.context.preCheck.folded(node.operand), operand, target, 'coercion');
    return target;
  }
  // In `box as? Box`, the generic arguments that are left out come from the operand.
  if (has(target, Contains.variable))
    system.relate('convert', target, operand, { role: 'coercion', node, actual: operand, expected: target });
  if (node.keyword === 'is') return system.types.known.type('Bool');
  return node.keyword === 'as?' ? system.types.known.optional(target) : target;
}
