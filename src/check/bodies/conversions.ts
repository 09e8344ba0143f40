import type { CheckContext } from '../../infer/context.js';
import { ConstraintSystem } from '../../infer/solver/constraint-system.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import { sameType } from '../../types/identity.js';
import type { Type } from '../../types/type.js';

const NOWHERE: Ast.Expression = { kind: 'ChainBase', start: 0, end: 0 };

/** Whether every value of the one type is also a value of the other. An unknown type converts to all. */
export function converts(context: CheckContext, from: Type, to: Type, scope: Scope): boolean {
  if (sameType(from, to)) return true;
  const system = new ConstraintSystem(context, context.types.signatures.environmentAt(scope), false);
  return context.expressions.isSolvable(system, () =>
    system.relate('convert', from, to, { role: 'coercion', node: NOWHERE, actual: from, expected: to }),
  );
}
