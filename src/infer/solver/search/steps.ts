import { isCollection } from '../../../types/join.js';
import { isCollectionLiteral, isKnown, wrappedType } from '../../../types/known.js';
import { mapChildren } from '../../../types/transform.js';
import { isAbstract, metatypeOf, type Type } from '../../../types/type.js';
import type {
  BodyConstraint,
  Constraint,
  DerivedConstraint,
  OverloadConstraint,
  SubproblemConstraint,
  Use,
} from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { canOpenEarly, isReady } from '../simplify/closure-bodies.js';
import { protocolChoices } from '../simplify/members.js';
import { wrapperMayConform } from '../simplify/overload-filter.js';
import { shallowResolve } from '../type-variables.js';
import { isVague } from './candidates.js';
import {
  type PotentialBindings,
  potentialBindingsOf,
  type TransitiveBindings,
  transitiveBindingsOf,
} from './potential-bindings.js';

/** What the search does next, when no constraint can be simplified. */
export type Step =
  | { readonly kind: 'overloads'; readonly constraint: OverloadConstraint }
  | { readonly kind: 'maybe-unwrap'; readonly constraint: DerivedConstraint }
  | { readonly kind: 'open-body'; readonly constraint: BodyConstraint }
  | { readonly kind: 'nested'; readonly constraint: SubproblemConstraint; readonly bindings: PotentialBindings | null }
  /** Only one type is possible. */
  | { readonly kind: 'forced'; readonly bindings: PotentialBindings; readonly type: Type }
  /** `body` is a closure that could be solved first instead, should every candidate fail. */
  | {
      readonly kind: 'guess';
      readonly bindings: PotentialBindings;
      readonly transitive: TransitiveBindings;
      readonly body: BodyConstraint | null;
    }
  /** Gives a closure, key path or leading dot the type that it has without a context. */
  | { readonly kind: 'self-typed'; readonly bindings: PotentialBindings }
  | { readonly kind: 'stuck'; readonly allBindings: readonly PotentialBindings[] };

/** How reliable a variable's potential bindings are, the best first. The best variable is bound next. */
enum BindingScore {
  /** A type converts to it, and no pending constraint will add another. */
  AllValuesKnown,
  /** Several expressions convert to it, and a subproblem among them has solutions to join. */
  SeveralSubproblems,
  /** It is the type of a subproblem. */
  Subproblem,
  /** It converts to a specific type. */
  Context,
  /** A leading dot that names a conforming type, whose associated types other arguments are waiting for. */
  ProjectedDot,
  /** Only literals constrain it, and it converts to no other variable. */
  OnlyLiterals,
  /** It is the type of a collection literal, or only literals convert to it. */
  CollectionLiteral,
  /** It is a subproblem that converts to a member type, such as a collection literal's element. */
  ElementOfLiteral,
  /** It is the type of a scalar literal. */
  ScalarLiteral,
  /** A type converts to it, but pending constraints may add more. */
  SomeValuesKnown,
  /** A threshold, given to no variable: past it, a single-expression closure's body is solved first. */
  OpenClosure,
  /** It has only a vague supertype such as an existential, or is a subproblem that lacks a context. */
  WeakContext,
  /** A closure, key path or leading dot that must find its type without a context. */
  SelfTyped,
  /** It has a supertype or literal, but its own value is still undecided. */
  Unfinished,
  /** Only a default constraint gives it a type. */
  Fallback,
  /** Only `nil` converts to it. */
  Nil,
  /** A leading dot with neither a contextual type nor a protocol to look in. */
  Hopeless,
  /** A literal argument of a leading dot. Its type cannot help to find the dot's, so it is not guessed first. */
  AwaitingCallee,
  /** Nothing suggests a type. */
  None,
}

/** Past this many overloads, it pays to learn more about the arguments before trying each. */
const MANY_CHOICES = 16;

/** Picks a ready closure body, else a `T!`, else the smallest overload set, else a variable to bind. */
export function nextStep(system: ConstraintSystem): Step {
  const { pending } = system;
  const body = pending.find((each): each is BodyConstraint => each.kind === 'body' && isReady(each));
  if (body) return { kind: 'open-body', constraint: body };
  const unwrap = pending.find((each): each is DerivedConstraint => each.kind === 'maybe-unwrap');
  if (unwrap) return { kind: 'maybe-unwrap', constraint: unwrap };
  const sets = pending.filter((each) => each.kind === 'overloads');
  // In `numbers.map { … }.reduce(0, +)`, the base leads to a signature that rules out most meanings of `+`.
  const overloads = narrowest(sets.filter(({ use }) => use.application || !isAwaitingCallee(pending, use)));
  const argument = overloads && overloads.choices.length > MANY_CHOICES && undeterminedCallIn(pending, overloads.use);
  if (argument) return { kind: 'nested', constraint: argument, bindings: null };
  if (overloads) return { kind: 'overloads', constraint: overloads };
  const base = sets.length > 0 ? pending.find(isSolvedBase) : undefined;
  if (base) return { kind: 'nested', constraint: base, bindings: null };
  const step = chooseVariable(system);
  const awaiting = step.kind === 'stuck' ? narrowest(sets) : null;
  return awaiting ? { kind: 'overloads', constraint: awaiting } : step;
}

/** Whether the name is an argument of a member that has not been looked up yet. */
function isAwaitingCallee(pending: readonly Constraint[], { result }: Use): boolean {
  return pending.some(
    (each) => each.kind === 'member' && each.use.application?.arguments.some(({ type }) => type === result),
  );
}

/** An argument that is a method call with no type of its own. Its base still tells much of the type that it will have. */
function undeterminedCallIn(pending: readonly Constraint[], { application }: Use): SubproblemConstraint | undefined {
  return pending.find((each): each is SubproblemConstraint => {
    if (each.kind !== 'nested' || !application?.arguments.some(({ type }) => type === each.type)) return false;
    const { node, solutions, isUndetermined } = each.subproblem;
    return (
      solutions.length === 0 &&
      isUndetermined &&
      node.kind === 'CallExpression' &&
      node.callee.kind === 'MemberExpression'
    );
  });
}

/** Whether the constraint is the base of a member or call, and has solutions of its own. */
function isSolvedBase(constraint: Constraint): constraint is SubproblemConstraint {
  return constraint.kind === 'nested' && constraint.subproblem.isLink && constraint.subproblem.solutions.length > 0;
}

/** The overload set with the fewest choices. */
function narrowest(sets: readonly OverloadConstraint[]): OverloadConstraint | null {
  let found: OverloadConstraint | null = null;
  for (const each of sets) if (!found || each.choices.length < found.choices.length) found = each;
  return found;
}

/** Picks the variable with the best binding score, unless a subproblem or closure body should go first. */
function chooseVariable(system: ConstraintSystem): Step {
  const allBindings = potentialBindingsOf(system);
  const body =
    system.pending.find((each): each is BodyConstraint => each.kind === 'body' && canOpenEarly(system, each)) ?? null;
  let best: { bindings: PotentialBindings; transitive: TransitiveBindings; score: BindingScore } | null = null;
  for (const bindings of allBindings) {
    const type = system.isDiagnosticMode ? null : forcedType(system, bindings);
    if (type) return { kind: 'forced', bindings, type };
    const transitive = transitiveBindingsOf(bindings);
    const score = isProjectedDot(system, bindings) ? BindingScore.ProjectedDot : bindingScoreOf(bindings, transitive);
    // On a tie, prefer the variable to which more expressions convert: it has more types to join.
    if (!best || score < best.score || (score === best.score && transitive.count > best.transitive.count))
      best = { bindings, transitive, score };
  }
  const score = best?.score ?? BindingScore.None;
  const shaped = system.pending.find(
    (each): each is SubproblemConstraint => each.kind === 'nested' && shallowResolve(each.type).kind !== 'variable',
  );
  if (shaped && score > BindingScore.Subproblem) return { kind: 'nested', constraint: shaped, bindings: null };
  if (body && score > BindingScore.OpenClosure) return { kind: 'open-body', constraint: body };
  if (!best || score === BindingScore.None) return { kind: 'stuck', allBindings };
  const { bindings, transitive } = best;
  if (bindings.owner?.kind === 'nested') return { kind: 'nested', constraint: bindings.owner, bindings };
  if ([BindingScore.ProjectedDot, BindingScore.SelfTyped, BindingScore.Hopeless].includes(score))
    return { kind: 'self-typed', bindings };
  return { kind: 'guess', bindings, transitive, body };
}

/** Whether the variable qualifies for `BindingScore.ProjectedDot`. */
function isProjectedDot(system: ConstraintSystem, bindings: PotentialBindings): boolean {
  const { owner, sinks, upper, variable } = bindings;
  if (owner?.kind !== 'member' || upper.length > 0) return false;
  const isProjectedFrom = (each: Constraint): boolean =>
    each.kind === 'projection' && sinks.some((sink) => sink.variable === shallowResolve(each.base));
  if (!system.pending.some(isProjectedFrom)) return false;
  const protocols = sinks.flatMap((sink) => sink.protocols);
  return protocolChoices(system, protocols, metatypeOf(variable), owner.use).some(({ fix }) => !fix);
}

function bindingScoreOf(bindings: PotentialBindings, transitive: TransitiveBindings): BindingScore {
  const { owner, upper, literals } = bindings;
  const hasContext = upper.some((type) => !isVague(type));
  if (owner?.kind === 'nested') {
    if (owner.subproblem.solutions.length === 0 && !hasContext) return BindingScore.WeakContext;
    return bindings.sinks.some(({ isProjected }) => isProjected)
      ? BindingScore.ElementOfLiteral
      : BindingScore.Subproblem;
  }
  if (owner?.kind === 'closure' || owner?.kind === 'key-path') return BindingScore.SelfTyped;
  if (owner?.kind === 'member') {
    if (hasContext) return BindingScore.Context;
    if (upper.length > 0) return BindingScore.WeakContext;
    return [bindings, ...bindings.sinks].some(({ protocols }) => protocols.length > 0)
      ? BindingScore.SelfTyped
      : BindingScore.Hopeless;
  }
  if (bindings.isArgumentOfDot && literals.length > 0) return BindingScore.AwaitingCallee;
  const hasLiterals = transitive.literals.some((literal) => literal !== 'ExpressibleByNilLiteral');
  const hasSolutions = transitive.offers.some(({ length }) => length > 0);
  if (!transitive.isIncomplete) {
    if (transitive.lower.length > 0) return BindingScore.AllValuesKnown;
    if (hasSolutions && transitive.count > 1) return BindingScore.SeveralSubproblems;
    if (hasContext) return BindingScore.Context;
    if (hasLiterals && bindings.sinks.length === 0) return BindingScore.OnlyLiterals;
    if (hasLiterals && literals.length === 0) return BindingScore.CollectionLiteral;
  }
  if (hasLiterals && literals.length > 0)
    return isCollectionLiteral(literals[0]) ? BindingScore.CollectionLiteral : BindingScore.ScalarLiteral;
  if (transitive.lower.length > 0) return BindingScore.SomeValuesKnown;
  if (upper.length > 0 && !bindings.isProduced)
    return transitive.isIncomplete || transitive.count > 0 ? BindingScore.Unfinished : BindingScore.WeakContext;
  if (hasLiterals || hasContext) return BindingScore.Unfinished;
  if (bindings.fallback) return BindingScore.Fallback;
  return transitive.literals.length > 0 && literals.length === 0 ? BindingScore.Nil : BindingScore.None;
}

/**
 * A value converts to its own type, a superclass, an optional or an existential. If the variable must conform to a
 * protocol that the last two cannot, and the value has no superclass, there is nothing to guess.
 */
function forcedType(system: ConstraintSystem, { lower, protocols, variableKind }: PotentialBindings): Type | null {
  if (variableKind?.kind === 'flattened' && lower.length === 1) return lower[0];
  if (lower.length === 0 || protocols.every((protocol) => wrapperMayConform(system, protocol))) return null;
  const type = lower.find((each) => (each.kind === 'nominal' ? each.decl.flavor !== 'class' : isAbstract(each)));
  if (!type || wrappedType(type) || isKnown(type, 'CGFloat')) return null;
  if (isAbstract(type) && system.types.members.concreteBoundOf(type, system.environment)) return null;
  if (isKnown(type, 'Double') && lower.some((each) => isKnown(each, 'CGFloat'))) return null;
  const hasWiderForms = isCollection(type) && lower.length > 1;
  return hasWiderForms ? mapChildren(type, () => system.fresh()) : isCollection(type) ? null : type;
}
