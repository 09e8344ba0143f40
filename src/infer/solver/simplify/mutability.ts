// Only enough about mutability to choose between overloads. Whether a change is allowed is checked after inference.

import { isStatic, nominalOf } from '../../../lookup/declarations.js';
import { isMutating, isSettable, setterOf } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { isLiteral } from '../literal-protocols.js';

/** Whether the expression is plainly no place that could be changed: a constant, a result, or a part of one. */
export function isImmutable(system: ConstraintSystem, written: Ast.Expression): boolean {
  const node = system.context.preCheck.bare(written);
  if (node.kind === 'CallExpression' || node.kind === 'BinaryExpression' || isLiteral(node)) return true;
  if (node.kind === 'ForceUnwrapExpression' || node.kind === 'OptionalChainExpression')
    return isImmutable(system, node.operand);
  const decision = system.decisions.findLast((each) => each.kind === 'reference' && each.node === node);
  const decl = decision?.kind === 'reference' ? decision.reference.decl : null;
  if (decl?.kind !== 'variable' && decl?.kind !== 'subscript') return false;
  // The context may make a closure's parameter `inout`.
  if (decl.kind === 'variable' && decl.origin.kind === 'parameter' && decl.scope.local?.kind === 'closure')
    return false;
  if (!isSettable(decl)) return true;
  const flavor = nominalOf(decl.owner)?.flavor;
  const isPartOfValue = (flavor === 'struct' || flavor === 'enum') && !isStatic(decl) && decl.attributes.length === 0;
  const setter = setterOf(decl);
  return isPartOfValue && (!setter || isMutating(setter)) && hasImmutableBase(system, node);
}

/** For a member, whether the value that it is used on is immutable. That is `self` if none is written. */
export function hasImmutableBase(system: ConstraintSystem, member: Ast.Expression): boolean {
  if (member.kind === 'MemberExpression' || member.kind === 'SubscriptExpression')
    return isImmutable(system, member.base);
  if (member.kind !== 'NameExpression') return false;
  const { bindings, program } = system.context;
  const found = program.names.value(member.name, bindings.scopeOf(member));
  return found.kind === 'member' && found.self !== null && !found.self.isVar;
}
