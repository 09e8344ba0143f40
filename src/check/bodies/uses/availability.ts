import { anchorOf } from '../../../infer/pre-check.js';
import { type Decl, findAttribute, fullName, isTypeDecl } from '../../../lookup/declarations.js';
import { getterOf, setterOf } from '../../../lookup/storage.js';
import { isExpression } from '../../../syntax/ast/categories.js';
import { walk } from '../../../syntax/walk.js';
import { availabilityAttributesOf, checkAvailability } from '../../availability.js';
import type { RuleContext } from '../../context.js';
import { isAsyncRegion } from '../effects/suspension.js';
import type { Mutations } from '../mutability/index.js';
import { applicationOf, hasReliableOverload, regionsAround, type TypedNode } from '../typed-node.js';

/** Checks the declaration that an expression refers to, and those of its accessors that the use calls. */
export function checkAvailabilityOfUse(context: RuleContext, typed: TypedNode, changes: Mutations): void {
  const { node, reference, scope } = typed;
  if (typed.isType) checkTypeNames(context, typed);
  const decl = reference?.decl;
  if (!decl || !hasReliableOverload(typed)) return;
  const at = anchorOf(node);
  const application = applicationOf(typed);
  const call = application?.call;
  checkAvailability(context, decl, scope, at, call && { node: application.node, call });
  checkAsyncUse(context, decl, typed);
  if (isTypeDecl(decl) || decl.accessors.length === 0) return;
  const change = changes.get(typed);
  const getter = change === 'replaced' ? undefined : getterOf(decl);
  const setter = change && change !== 'maybe' ? setterOf(decl) : undefined;
  for (const accessor of [getter, setter])
    if (accessor && findAttribute(accessor, 'available')) checkAvailability(context, accessor, scope, at);
}

function checkTypeNames(context: RuleContext, { node, scope }: TypedNode): void {
  const syntax = isExpression(node) ? context.preCheck.asType(node) : null;
  if (!syntax) return;
  walk(syntax, (part) => {
    if (part.kind !== 'NamedType' && part.kind !== 'MemberType') return;
    const decl = context.types.resolver.recall(part, context)?.decl;
    if (decl) checkAvailability(context, decl, scope, part.kind === 'MemberType' ? part.name : part);
  });
}

function checkAsyncUse({ program, reporter }: RuleContext, decl: Decl, typed: TypedNode): void {
  const attribute = availabilityAttributesOf(decl, program.configuration).find(({ isNoAsync }) => isNoAsync);
  const region = attribute && [...regionsAround(typed)].find(({ kind }) => kind !== 'defer' && kind !== 'autoclosure');
  if (!region || region.kind === 'top-level' || !isAsyncRegion(region)) return;
  if (region.kind === 'closure' && region.closure.type?.kind !== 'function') return;
  reporter.report(typed.scope, anchorOf(typed.node), 'unavailable-in-async-code', fullName(decl), attribute.message);
}
