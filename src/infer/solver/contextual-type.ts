import type * as Ast from '../../syntax/ast/index.js';
import type { Type } from '../../types/type.js';
import type { Relation, Role } from './constraint.js';
import type { ConstraintSystem } from './constraint-system.js';
import { openWrittenType } from './opening.js';

/** Adds what the context asks of an expression of the given type. Returns the type that the caller wants to learn. */
export type ContextualType = (system: ConstraintSystem, type: Type, node: Ast.Expression) => Type;

export const NO_CONTEXT: ContextualType = (system, type, node) => {
  system.withoutContext = node;
  return type;
};

/** The expression must convert to a written type. Any placeholders in that are inferred. */
export function expecting(written: Type, role: Role, relation: Relation = 'convert'): ContextualType {
  return (system, type, node) => {
    const expected = openWrittenType(system, written, node);
    system.convert(node, type, expected, role, relation);
    return expected;
  };
}
