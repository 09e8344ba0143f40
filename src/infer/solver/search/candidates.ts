import { sameHead, sameType, typeKey } from '../../../types/identity.js';
import { isCollection, joinTypes } from '../../../types/join.js';
import { isKnown, type LiteralProtocolName, wrappedType } from '../../../types/known.js';
import { mapChildren } from '../../../types/transform.js';
import { Contains, has, type Type, withTraits } from '../../../types/type.js';
import type { ConstraintSystem } from '../constraint-system.js';
import type { Score } from '../score.js';
import { acceptsLiteral, defaultLiteralType } from '../simplify/requirements.js';
import { isFullyBound, shallowResolve, someFreeVariable } from '../type-variables.js';
import {
  flowsInto,
  innermostWrapped,
  type PotentialBindings,
  type TransitiveBindings,
  transitiveSupertypesOf,
} from './potential-bindings.js';

/** The types worth trying for a variable, the likeliest first. The first that leads to a solution is taken. */
export function* candidatesFor(
  system: ConstraintSystem,
  bindings: PotentialBindings,
  transitive: TransitiveBindings,
): Generator<Type> {
  const seen = new Set<string>();
  const hasNil = transitive.literals.includes('ExpressibleByNilLiteral');
  const literals = bindings.literals.length > 0 ? bindings.literals : null;
  for (const suggested of suggestions(system, bindings, transitive)) {
    const plain = suggested.kind === 'function' ? withTraits(suggested, { isEscaping: true }) : suggested;
    const type = hasNil && !takesNil(system, plain) ? system.types.known.optional(plain) : plain;
    const key = typeKey(type);
    if (seen.has(key) || (literals && !literals.every((literal) => acceptsLiteral(system, type, literal)))) continue;
    // Only the context can overrule a closure's first `return`.
    if (bindings.isDecidedByFirstReturn && seen.size > 0 && !isWantedByContext(bindings, type)) continue;
    seen.add(key);
    yield type;
  }
  if (hasNil && seen.size === 0) yield defaultLiteralType(system, 'ExpressibleByNilLiteral');
}

/** Whether every subproblem can have this type, at a total score below `cost`. */
export function mayBeat({ offers }: TransitiveBindings, type: Type, cost: Score): boolean {
  let least = 0n;
  for (const offered of offers) {
    const offer = offered.find((each) => sameType(each.type, type));
    if (!offer) return false;
    least += offer.score;
  }
  return least < cost;
}

function takesNil(system: ConstraintSystem, type: Type): boolean {
  return type.kind === 'existential' ? false : acceptsLiteral(system, type, 'ExpressibleByNilLiteral');
}

/** The candidates in order, with repeats: joins of subtypes, supertypes, literal defaults, then the fallback. */
function* suggestions(
  system: ConstraintSystem,
  bindings: PotentialBindings,
  transitive: TransitiveBindings,
): Generator<Type> {
  const best = transitive.offers.flatMap(([first]) => first?.type ?? []);
  // Conversions that go round in a circle make a variable its own lower bound, which says nothing.
  const lower = distinct(transitive.lower).filter((type) => shallowResolve(type) !== bindings.variable);
  const upper = transitiveSupertypesOf(bindings);
  const specific = upper.filter((type) => !isVague(type));
  // Try `T` before `T?` for a value, but `T?` first for a leading dot, so that `.none` is the optional's.
  const hasValues = transitive.count > 0 && bindings.variableKind?.kind !== 'leading-dot';
  // Offer only the circular types, which fail at once; binding them part by part would never end.
  const circular = lower.filter((type) => someFreeVariable(type, (variable) => flowsInto(bindings, variable)));
  if (circular.length > 0) return yield* circular;
  if (bindings.wrappedTuple) yield bindings.wrappedTuple;
  if (bindings.isClosureResult) yield* transitive.lower.slice(0, 1).filter(isFullyBound);
  if (lower.length > 0) yield* joined(system, lower, transitive.count > 1);
  if (best.length > 0 && (lower.length > 0 || specific.length === 0))
    yield* joined(system, distinct([...lower, ...best]), false);
  yield* lower;
  for (const type of specific) yield* hasValues ? withUnwrapped(type).reverse() : withUnwrapped(type);
  yield* best;

  if (lower.length === 0 || system.isDiagnosticMode || lower.every(({ kind }) => kind === 'existential'))
    yield* literalDefaults(system, transitive.literals);
  yield* transitive.offers.slice(0, 2).flatMap((offered) => offered.map(({ type }) => type));
  for (const type of lower.slice(0, 1)) yield* widenings(system, type);
  for (const type of upper) yield* hasValues ? withUnwrapped(type).reverse() : withUnwrapped(type);
  if (bindings.fallback) yield bindings.fallback;
}

/** Whether a supertype says little: an existential, `AnyHashable`, or an optional of a variable. */
export function isVague(type: Type): boolean {
  const { kind } = innermostWrapped(type);
  return kind === 'existential' || kind === 'variable' || isKnown(innermostWrapped(type), 'AnyHashable');
}

function distinct(types: readonly Type[]): Type[] {
  if (types.length < 2) return [...types];
  const byKey = new Map(types.map((type) => [has(type, Contains.variable) ? shapeKey(type) : typeKey(type), type]));
  return [...byKey.values()];
}

/** A key that is the same for types that differ only in their variables. */
function shapeKey(type: Type): string {
  return typeKey(type).replace(/\$\d+/g, '$');
}

/** The common supertype. Where its parts are not known yet, each gets a variable of its own to find their join later. */
function* joined(system: ConstraintSystem, types: readonly Type[], hasSeveralSources: boolean): Generator<Type> {
  const [first, ...rest] = types;
  const isCovariant = first.kind === 'tuple' || isCollection(first) || wrappedType(first) !== null;
  const isOpen = types.some((type) => has(type, Contains.variable));
  if (isOpen && isCovariant && hasSeveralSources && rest.every((type) => sameHead(type, first))) {
    yield mapChildren(first, () => system.fresh());
    return;
  }
  let join: Type | null = first;
  for (const type of rest) join &&= joinTypes(join, type, system.types, system.environment);
  if (join) yield join;
  if (isCovariant && hasSeveralSources) yield mapChildren(first, () => system.fresh());
}

/** The type, then what it wraps, for as long as that is known. */
function withUnwrapped(type: Type): Type[] {
  const wrapped = wrappedType(type);
  return wrapped && wrapped.kind !== 'variable' ? [type, ...withUnwrapped(wrapped)] : [type];
}

/** The default types that suit all the literals, with `Double` as a second choice for integers. */
function literalDefaults(system: ConstraintSystem, protocols: readonly LiteralProtocolName[]): Type[] {
  const scalars = protocols.filter((protocol) => protocol !== 'ExpressibleByNilLiteral');
  const defaults = scalars.map((protocol) => defaultLiteralType(system, protocol));
  if (scalars.includes('ExpressibleByIntegerLiteral')) defaults.push(system.types.known.type('Double'));
  const fitsAll = (type: Type): boolean => scalars.every((protocol) => acceptsLiteral(system, type, protocol));
  return system.isDiagnosticMode ? [...defaults.filter(fitsAll), ...defaults] : defaults.filter(fitsAll);
}

/** What else a value of the type can be passed as. */
function* widenings(system: ConstraintSystem, type: Type): Generator<Type> {
  const { members, known } = system.types;
  const bound = members.concreteBoundOf(type, system.environment);
  if (bound?.decl.flavor === 'class') yield* members.withSuperclasses(bound);
  if (type.kind === 'tuple' && type.elements.some(({ label }) => label))
    yield { ...type, elements: type.elements.map(({ type }) => ({ label: null, type })) };
  if (isCollection(type)) yield mapChildren(type, () => system.fresh());
  if (!wrappedType(type) && !system.isDiagnosticMode) yield known.optional(type);
}

function isWantedByContext(bindings: PotentialBindings, type: Type): boolean {
  const wanted = [...transitiveSupertypesOf(bindings), ...bindings.sinks.flatMap(({ lower }) => lower)];
  return wanted.flatMap(withUnwrapped).some((each) => sameType(each, type));
}
