import { childrenOf } from '../../../types/transform.js';
import {
  expansionType,
  type FunctionType,
  isVoid,
  type Parameter,
  packType,
  type TupleType,
  type Type,
  type TypeVariable,
  unlabeledTuple,
} from '../../../types/type.js';
import type { Locator, Relation } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { Penalty } from '../score.js';
import { forEachFreeVariable, resolved, shallowResolve } from '../type-variables.js';
import type { Outcome } from './outcome.js';

export function matchTuples(
  system: ConstraintSystem,
  relation: Relation,
  from: TupleType,
  to: TupleType,
  locator: Locator,
): Outcome {
  if (hasExpansion(childrenOf(from)) || hasExpansion(childrenOf(to)))
    return matchSequences(system, relation, childrenOf(from), childrenOf(to), locator);
  if (from.elements.length !== to.elements.length) return 'failed';
  const order = relation === 'equal' ? sameLabels(from, to) : pairLabels(from, to);
  if (!order) return 'failed';
  for (const [index, { type }] of to.elements.entries())
    system.relate(relation, from.elements[order[index]].type, type, locator);
  return 'done';
}

function sameLabels(from: TupleType, to: TupleType): number[] | null {
  return from.elements.every(({ label }, index) => label === to.elements[index].label)
    ? from.elements.map((_, index) => index)
    : null;
}

/** For each element of `to`, the element of `from` that it takes: by label if it can, otherwise the next one left. */
function pairLabels(from: TupleType, to: TupleType): number[] | null {
  const order = to.elements.map(({ label }) =>
    label === null ? -1 : from.elements.findIndex((element) => element.label === label),
  );
  const left = from.elements.map((_, index) => index).filter((index) => !order.includes(index));
  for (const [index, { label }] of to.elements.entries()) {
    if (order[index] >= 0) continue;
    order[index] = left.shift() ?? -1;
    if (order[index] < 0 || (label !== null && from.elements[order[index]].label !== null)) return null;
  }
  return order;
}

function hasExpansion(types: readonly Type[]): boolean {
  return types.some(({ kind }) => kind === 'expansion');
}

/** Pairs two lists of types, of which one may have a `repeat` that takes all that the other elements leave. */
export function matchSequences(
  system: ConstraintSystem,
  relation: Relation,
  from: readonly Type[],
  to: readonly Type[],
  locator: Locator,
): Outcome {
  const flatten = (types: readonly Type[]): readonly Type[] => childrenOf(resolved(packType(types)));
  const hasShaped = shapePacks(system, flatten(to), flatten(from)) || shapePacks(system, flatten(from), flatten(to));
  const [left, right] = [flatten(from), flatten(to)];
  if (left.length !== right.length) return hasShaped ? matchSequences(system, relation, from, to, locator) : 'failed';
  for (const [index, type] of left.entries()) {
    const other = right[index];
    const isPair = type.kind === 'expansion' && other.kind === 'expansion';
    system.relate(isPair ? 'equal' : relation, isPair ? type.pattern : type, isPair ? other.pattern : other, locator);
  }
  return 'done';
}

/** Gives the open packs in `open` as many elements as `known` leaves for them. Returns whether there were any. */
export function shapePacks(system: ConstraintSystem, open: readonly Type[], known: readonly Type[]): boolean {
  const position = open.findIndex((type) => type.kind === 'expansion' && openPacksIn(type).length > 0);
  const count = known.length - open.length + 1;
  if (position < 0 || count < 0) return false;
  const shape = known.slice(position, position + count);
  for (const pack of openPacksIn(open[position])) {
    const elements = shape.map(
      (each): Type => (each.kind === 'expansion' ? expansionType(system.fresh()) : system.fresh()),
    );
    if (!pack.binding) system.bind(pack, packType(elements));
  }
  return true;
}

function openPacksIn(type: Type): TypeVariable[] {
  const packs: TypeVariable[] = [];
  forEachFreeVariable(type, (variable) => variable.isPack && packs.push(variable));
  return packs;
}

export function matchFunctions(
  system: ConstraintSystem,
  relation: Relation,
  from: FunctionType,
  to: FunctionType,
  locator: Locator,
): Outcome {
  const inner = relation === 'equal' ? 'equal' : 'convert';
  if (from.isAsync !== to.isAsync) {
    if (from.isAsync || relation === 'equal') return 'failed';
    system.penalize(Penalty.asyncMismatch);
  }
  relateThrown(system, inner, from.thrown, to.thrown, locator);
  system.relate(inner, from.result, to.result, locator);
  const typesOf = ({ parameters }: FunctionType): Type[] => parameters.map(({ type }) => type);
  if (hasExpansion(typesOf(from)) || hasExpansion(typesOf(to)))
    return matchSequences(system, inner, typesOf(to), typesOf(from), locator);
  if (from.parameters.length !== to.parameters.length)
    return relation === 'argument' ? spreadTuple(system, from, to, locator) : 'failed';
  for (const [index, parameter] of from.parameters.entries()) {
    if (!matchParameters(system, inner, parameter, to.parameters[index], locator)) return 'failed';
  }
  return 'done';
}

export function relateThrown(
  system: ConstraintSystem,
  relation: Relation,
  from: Type | null,
  to: Type | null,
  locator: Locator,
): void {
  const never = system.types.known.type('Never');
  const target = to && shallowResolve(to);
  if (from || relation === 'equal') {
    if (from || to)
      system.relate(target?.kind === 'existential' ? relation : 'equal', from ?? never, to ?? never, locator);
  } else if (target?.kind === 'variable') {
    system.add({ kind: 'default', type: target, fallback: never, node: locator.node, description: 'the thrown type' });
  }
}

function matchParameters(
  system: ConstraintSystem,
  relation: Relation,
  from: Parameter,
  to: Parameter,
  locator: Locator,
): boolean {
  if (from.isInOut !== to.isInOut || from.isVariadic !== to.isVariadic) return false;
  const [taken, given] = [shallowResolve(from.type), shallowResolve(to.type)];
  const wouldEscape =
    from.type.kind === 'function' &&
    from.type.isEscaping &&
    given.kind === 'function' &&
    !given.isEscaping &&
    to.type === given;
  system.relate(from.isInOut ? 'equal' : relation, given, taken, locator);
  return !wouldEscape;
}

/** As an argument, a function of several parameters will do for a function of one tuple, and the other way round. */
function spreadTuple(system: ConstraintSystem, from: FunctionType, to: FunctionType, locator: Locator): Outcome {
  const isPlain = ({ parameters }: FunctionType): boolean =>
    parameters.every(({ isInOut, isVariadic }) => !isInOut && !isVariadic);
  if (!isPlain(from) || !isPlain(to) || (to.parameters.length !== 1 && from.parameters.length !== 1)) return 'failed';
  const [taken, given] = [from, to].map(({ parameters }) => unlabeledTuple(parameters.map(({ type }) => type)));
  if (from.parameters.length === 1 && (isVoid(given) || shallowResolve(taken).kind !== 'tuple')) return 'failed';
  system.penalize(Penalty.functionConversion);
  system.relate('convert', given, taken, locator);
  return 'done';
}
