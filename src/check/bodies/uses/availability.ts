import type { CheckContext } from '../../../infer/context.js';
import { anchorOf } from '../../../infer/pre-check.js';
import { type Decl, findAttribute, fullName, isTypeDecl } from '../../../lookup/declarations.js';
import { getterOf, setterOf } from '../../../lookup/storage.js';
import { walk } from '../../../syntax/walk.js';
import { checkAvailability, marksOf } from '../../availability.js';
import { isAsyncRegion } from '../effects/suspension.js';
import type { Changes } from '../mutability/index.js';
import {
  applicationOf,
  isExpression,
  isSurelyResolved,
  type ReviewContext,
  regionsAround,
  type Spot,
} from '../typed-node.js';

/** Checks the declaration that an expression refers to, and those of its accessors that the use calls. */
export function checkAvailabilityOfUse(context: CheckContext, spot: Spot, changes: Changes): void {
  const { node, reference, scope } = spot;
  if (spot.isType) checkTypeNames(context, spot);
  const decl = reference?.decl;
  if (!decl || !isSurelyResolved(spot)) return;
  const at = anchorOf(node);
  const application = applicationOf(spot);
  const call = application?.call;
  checkAvailability(context, decl, scope, at, call && { node: application.node, call });
  checkAsyncUse(context, decl, spot);
  if (isTypeDecl(decl) || decl.accessors.length === 0) return;
  const change = changes.get(spot);
  const getter = change === 'replaced' ? undefined : getterOf(decl);
  const setter = change && change !== 'maybe' ? setterOf(decl) : undefined;
  for (const accessor of [getter, setter])
    if (accessor && findAttribute(accessor, 'available')) checkAvailability(context, accessor, scope, at);
}

function checkTypeNames(context: CheckContext, { node, scope }: Spot): void {
  const syntax = isExpression(node) ? context.forms.asType(node) : null;
  if (!syntax) return;
  walk(syntax, (part) => {
    if (part.kind !== 'NamedType' && part.kind !== 'MemberType') return;
    const decl = context.types.resolver.resolved.get(part)?.decl;
    if (decl) checkAvailability(context, decl, scope, part.kind === 'MemberType' ? part.name : part);
  });
}

function checkAsyncUse({ program, reporter }: ReviewContext, decl: Decl, spot: Spot): void {
  const mark = marksOf(decl, program.configuration).find(({ isNoAsync }) => isNoAsync);
  const region = mark && [...regionsAround(spot)].find(({ kind }) => kind !== 'defer' && kind !== 'autoclosure');
  if (!region || region.kind === 'top-level' || !isAsyncRegion(region)) return;
  if (region.kind === 'closure' && region.closure.type?.kind !== 'function') return;
  reporter.report(spot.scope, anchorOf(spot.node), 'unavailable-in-async-code', fullName(decl), mark.message);
}
