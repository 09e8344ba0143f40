import { isCollection } from '../../../types/join.js';
import { isKnown, wrappedType } from '../../../types/known.js';
import { mapChildren } from '../../../types/transform.js';
import { isAbstract, metatypeOf, type Type } from '../../../types/type.js';
import type {
  BodyConstraint,
  Constraint,
  DerivedConstraint,
  NestedConstraint,
  OverloadConstraint,
} from '../constraint.js';
import { canOpenEarly, isReady } from '../simplify/bodies.js';
import { protocolChoices } from '../simplify/members.js';
import { wrapperMayConform } from '../simplify/plausibility.js';
import type { System } from '../system.js';
import { head } from '../variables.js';
import { isVague } from './candidates.js';
import { type Inflow, inflowOf, type Profile, profilesOf } from './profiles.js';

/** What the search does next, when no constraint can be simplified. */
export type Move =
  | { readonly kind: 'overloads'; readonly constraint: OverloadConstraint }
  | { readonly kind: 'maybe-unwrap'; readonly constraint: DerivedConstraint }
  | { readonly kind: 'open-body'; readonly constraint: BodyConstraint }
  | { readonly kind: 'nested'; readonly constraint: NestedConstraint; readonly profile: Profile | null }
  /** Only one type is possible. */
  | { readonly kind: 'forced'; readonly profile: Profile; readonly type: Type }
  /** `body` is a closure that could be solved first instead, should every candidate fail. */
  | { readonly kind: 'guess'; readonly profile: Profile; readonly inflow: Inflow; readonly body: BodyConstraint | null }
  /** Gives a closure, key path or leading dot the type that it has without a context. */
  | { readonly kind: 'self-typed'; readonly profile: Profile }
  | { readonly kind: 'stuck'; readonly profiles: readonly Profile[] };

/** How well founded a guess is, from the best to the last resort. */
enum Footing {
  AllValuesKnown,
  SeveralSubproblems,
  Subproblem,
  Context,
  /** A leading dot that names a conforming type, whose associated types other arguments are waiting for. */
  ProjectedDot,
  OnlyLiterals,
  CollectionLiteral,
  ElementOfLiteral,
  ScalarLiteral,
  SomeValuesKnown,
  OpenClosure,
  WeakContext,
  SelfTyped,
  Unfinished,
  Fallback,
  Nil,
  Hopeless,
  None,
}

export function nextMove(system: System): Move {
  const { pending } = system;
  const body = pending.find((each): each is BodyConstraint => each.kind === 'body' && isReady(each));
  if (body) return { kind: 'open-body', constraint: body };
  const unwrap = pending.find((each): each is DerivedConstraint => each.kind === 'maybe-unwrap');
  if (unwrap) return { kind: 'maybe-unwrap', constraint: unwrap };
  const overloads = narrowestOverloads(pending);
  if (!overloads) return chooseVariable(system);
  // In `numbers.map { … }.reduce(0, +)`, the base leads to a signature that rules out most meanings of `+`.
  const base = overloads.use.application ? undefined : pending.find(isSolvedBase);
  return base ? { kind: 'nested', constraint: base, profile: null } : { kind: 'overloads', constraint: overloads };
}

function isSolvedBase(constraint: Constraint): constraint is NestedConstraint {
  return constraint.kind === 'nested' && constraint.subproblem.isLink && constraint.subproblem.outcomes.length > 0;
}

function narrowestOverloads(pending: readonly Constraint[]): OverloadConstraint | null {
  let narrowest: OverloadConstraint | null = null;
  for (const each of pending) {
    if (each.kind === 'overloads' && (!narrowest || each.choices.length < narrowest.choices.length)) narrowest = each;
  }
  return narrowest;
}

function chooseVariable(system: System): Move {
  const profiles = profilesOf(system);
  const body =
    system.pending.find((each): each is BodyConstraint => each.kind === 'body' && canOpenEarly(system, each)) ?? null;
  let best: { profile: Profile; inflow: Inflow; footing: Footing } | null = null;
  for (const profile of profiles) {
    const type = system.isForgiving ? null : forcedType(system, profile);
    if (type) return { kind: 'forced', profile, type };
    const inflow = inflowOf(profile);
    const footing = isProjectedDot(system, profile) ? Footing.ProjectedDot : footingOf(profile, inflow);
    // Of equals, the one that more flows into sees more.
    if (!best || footing < best.footing || (footing === best.footing && inflow.count > best.inflow.count))
      best = { profile, inflow, footing };
  }
  const footing = best?.footing ?? Footing.None;
  const shaped = system.pending.find(
    (each): each is NestedConstraint => each.kind === 'nested' && head(each.type).kind !== 'variable',
  );
  if (shaped && footing > Footing.Subproblem) return { kind: 'nested', constraint: shaped, profile: null };
  if (body && footing > Footing.OpenClosure) return { kind: 'open-body', constraint: body };
  if (!best || footing === Footing.None) return { kind: 'stuck', profiles };
  const { profile, inflow } = best;
  if (profile.owner?.kind === 'nested') return { kind: 'nested', constraint: profile.owner, profile };
  if ([Footing.ProjectedDot, Footing.SelfTyped, Footing.Hopeless].includes(footing))
    return { kind: 'self-typed', profile };
  return { kind: 'guess', profile, inflow, body };
}

function isProjectedDot(system: System, profile: Profile): boolean {
  const { owner, sinks, upper, variable } = profile;
  if (owner?.kind !== 'member' || upper.length > 0) return false;
  const isProjectedFrom = (each: Constraint): boolean =>
    each.kind === 'projection' && sinks.some((sink) => sink.variable === head(each.base));
  if (!system.pending.some(isProjectedFrom)) return false;
  const protocols = sinks.flatMap((sink) => sink.protocols);
  return protocolChoices(system, protocols, metatypeOf(variable), owner.use).some(({ fault }) => !fault);
}

function footingOf(profile: Profile, inflow: Inflow): Footing {
  const { owner, upper, literals } = profile;
  const hasContext = upper.some((type) => !isVague(type));
  if (owner?.kind === 'nested') {
    if (owner.subproblem.outcomes.length === 0 && !hasContext) return Footing.WeakContext;
    return profile.sinks.some(({ isProjected }) => isProjected) ? Footing.ElementOfLiteral : Footing.Subproblem;
  }
  if (owner?.kind === 'closure' || owner?.kind === 'key-path') return Footing.SelfTyped;
  if (owner?.kind === 'member') {
    if (hasContext) return Footing.Context;
    if (upper.length > 0) return Footing.WeakContext;
    return [profile, ...profile.sinks].some(({ protocols }) => protocols.length > 0)
      ? Footing.SelfTyped
      : Footing.Hopeless;
  }
  const hasLiterals = inflow.literals.some((literal) => literal !== 'ExpressibleByNilLiteral');
  const hasOutcomes = inflow.offers.some(({ length }) => length > 0);
  if (!inflow.isIncomplete) {
    if (inflow.lower.length > 0) return Footing.AllValuesKnown;
    if (hasOutcomes && inflow.count > 1) return Footing.SeveralSubproblems;
    if (hasContext) return Footing.Context;
    if (hasLiterals && profile.sinks.length === 0) return Footing.OnlyLiterals;
    if (hasLiterals && literals.length === 0) return Footing.CollectionLiteral;
  }
  if (hasLiterals && literals.length > 0)
    return /Array|Dictionary/.test(literals[0]) ? Footing.CollectionLiteral : Footing.ScalarLiteral;
  if (inflow.lower.length > 0) return Footing.SomeValuesKnown;
  if (upper.length > 0 && !profile.isProduced)
    return inflow.isIncomplete || inflow.count > 0 ? Footing.Unfinished : Footing.WeakContext;
  if (hasLiterals || hasContext) return Footing.Unfinished;
  if (profile.fallback) return Footing.Fallback;
  return inflow.literals.length > 0 && literals.length === 0 ? Footing.Nil : Footing.None;
}

/**
 * A value converts to its own type, a superclass, an optional or an existential. If the variable must conform to a
 * protocol that the last two cannot, and the value has no superclass, there is nothing to guess.
 */
function forcedType(system: System, { lower, protocols, trait }: Profile): Type | null {
  if (trait?.kind === 'flattened' && lower.length === 1) return lower[0];
  if (lower.length === 0 || protocols.every((protocol) => wrapperMayConform(system, protocol))) return null;
  const type = lower.find((each) => (each.kind === 'nominal' ? each.decl.flavor !== 'class' : isAbstract(each)));
  if (!type || wrappedType(type) || isKnown(type, 'CGFloat')) return null;
  if (isAbstract(type) && system.types.members.concreteBoundOf(type, system.environment)) return null;
  if (isKnown(type, 'Double') && lower.some((each) => isKnown(each, 'CGFloat'))) return null;
  const hasWiderForms = isCollection(type) && lower.length > 1;
  return hasWiderForms ? mapChildren(type, () => system.fresh()) : isCollection(type) ? null : type;
}
