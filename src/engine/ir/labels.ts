import { notationOf } from '../notation.js';
import type { BoundExpression, Procedure } from './ops.js';

/** The expression in Ohm's notation, with its parameters filled in. */
export function boundNotationOf({ expression, scope }: BoundExpression): string {
  const notation = notationOf(expression, { parameter: (index) => boundNotationOf(scope[index]) });
  return expression.kind === 'choice' ? `(${notation})` : notation;
}

/** The application in Ohm's notation, such as `ListOf<Type, ",">`. */
export function labelOf({ rule, arguments: values }: Procedure): string {
  return values.length === 0 ? rule.name : `${rule.name}<${values.map(boundNotationOf).join(', ')}>`;
}
