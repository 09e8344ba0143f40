import type { NominalDecl } from '../../../lookup/declarations.js';
import { isKnown, type LiteralProtocolName, wrappedType } from '../../../types/known.js';
import type { Type, TypeVariable } from '../../../types/type.js';
import type { Constraint, DefaultConstraint, MemberConstraint, RelationConstraint } from '../constraint.js';
import type { ConstraintSystem, VariableKind } from '../constraint-system.js';
import type { Score } from '../score.js';
import { forEachFreeVariable, resolved, shallowResolve, someFreeVariable } from '../type-variables.js';

/** What the open constraints say about one variable. */
export class PotentialBindings {
  /** Types that convert to it, and types to which it converts. */
  readonly lower: Type[] = [];
  readonly upper: Type[] = [];
  /** Variables that convert to it, and variables to which it converts. */
  readonly sources: PotentialBindings[] = [];
  readonly sinks: PotentialBindings[] = [];
  /** The sources that convert to an optional of it, so that a `nil` among them says nothing about it. */
  readonly optionalSources = new Set<PotentialBindings>();
  readonly protocols: NominalDecl[] = [];
  readonly literals: LiteralProtocolName[] = [];
  /** The constraint that makes it the type of a closure, key path, leading dot or subproblem. */
  owner: Constraint | null = null;
  default: DefaultConstraint | null = null;
  fallback: Type | null = null;
  /** Whether a constraint that is still waiting will give it a type. */
  isProduced = false;
  /** Whether that constraint is a projection, as for the element type of a collection literal. */
  isProjected = false;
  /** Whether it is an argument of a leading dot whose member has not been looked up. */
  isArgumentOfDot = false;
  /** A tuple that comes to it inside an optional, and keeps its labels: `pair ?? (0, 0)` has those of `pair`. */
  wrappedTuple: Type | null = null;
  /** Whether a closure returns it. The first returned value then decides its type, tuple labels included. */
  isClosureResult = false;
  /** Whether it is, or is a part of, the result of a closure whose later `return`s are waiting for it. */
  isDecidedByFirstReturn = false;

  constructor(
    readonly variable: TypeVariable,
    readonly variableKind: VariableKind | undefined,
  ) {}

  /** Whether it has no type of its own, or only a preferred one, and takes what its context wants. */
  get takesContextualType(): boolean {
    return (this.variableKind !== undefined && this.variableKind.kind !== 'flattened') || this.literals.length > 0;
  }
}

export function potentialBindingsOf(system: ConstraintSystem): PotentialBindings[] {
  const allBindings = new Map<TypeVariable, PotentialBindings>();
  const bindingsOf = (type: Type): PotentialBindings | null => {
    const variable = shallowResolve(type);
    if (variable.kind !== 'variable') return null;
    const bindings = allBindings.get(variable) ?? new PotentialBindings(variable, system.kindOf(variable));
    allBindings.set(variable, bindings);
    return bindings;
  };
  for (const constraint of system.pending) record(constraint, bindingsOf);
  return [...allBindings.values()];
}

type BindingsOf = (type: Type) => PotentialBindings | null;

/** Adds what one constraint says to the potential bindings of its variables. */
function record(constraint: Constraint, bindingsOf: BindingsOf): void {
  const update = (type: Type, change: (bindings: PotentialBindings) => void): void => {
    const bindings = bindingsOf(type);
    if (bindings) change(bindings);
  };
  const produces = (type: Type): void => update(type, (bindings) => (bindings.isProduced = true));
  switch (constraint.kind) {
    case 'relation':
      recordRelation(constraint, bindingsOf);
      break;
    case 'conforms':
      update(constraint.type, ({ protocols }) => constraint.protocol && protocols.push(constraint.protocol));
      break;
    case 'literal':
      update(constraint.type, ({ literals }) => literals.push(constraint.protocol));
      break;
    case 'default':
      update(constraint.type, (bindings) => {
        bindings.default ??= constraint;
        bindings.fallback ??= constraint.fallback;
      });
      break;
    case 'closure':
    case 'key-path':
    case 'nested':
      update(constraint.type, (bindings) => (bindings.owner = constraint));
      if (constraint.kind === 'nested') forEachFreeVariable(constraint.type, bindingsOf);
      break;
    case 'member':
      if (constraint.use.style === 'leading-dot') recordLeadingDot(constraint, bindingsOf);
      else bindingsOf(instanceOf(constraint.base));
      produces(constraint.use.result);
      break;
    case 'operator':
    case 'call':
    case 'overloads':
      produces(constraint.use.result);
      break;
    case 'body': {
      const result = shallowResolve(constraint.result);
      const inputs = [...constraint.assumed.values()];
      const isInput = (variable: TypeVariable): boolean =>
        inputs.some((type) => someFreeVariable(type, (other) => other === variable));
      for (const type of inputs) forEachFreeVariable(type, bindingsOf);
      forEachFreeVariable(result, (variable) => isInput(variable) || produces(variable));
      break;
    }
    case 'returns':
      forEachFreeVariable(constraint.result, (variable) =>
        update(variable, (bindings) => (bindings.isDecidedByFirstReturn = true)),
      );
      break;
    case 'projection':
      produces(constraint.result);
      update(constraint.result, (bindings) => (bindings.isProjected = true));
      break;
    case 'unwrap':
    case 'binding-unwrap':
    case 'maybe-unwrap':
    case 'dynamic-type':
    case 'pointee':
    case 'pack-element':
    case 'opened':
    case 'key-path-application':
      produces(constraint.result);
      break;
    case 'key-path-capability':
      break;
  }
}

function recordLeadingDot(constraint: MemberConstraint, bindingsOf: BindingsOf): void {
  const base = bindingsOf(instanceOf(constraint.base));
  if (base) base.owner ??= constraint;
  for (const { type } of constraint.use.application?.arguments ?? []) {
    const argument = bindingsOf(type);
    if (argument) argument.isArgumentOfDot = true;
  }
}

function instanceOf(type: Type): Type {
  const base = shallowResolve(type);
  return base.kind === 'metatype' ? base.instance : base;
}

/** Records a conversion as a lower bound, an upper bound, or an edge between two variables. */
function recordRelation({ left, right, relation, locator }: RelationConstraint, bindingsOf: BindingsOf): void {
  const [from, to] = [bindingsOf(left), bindingsOf(right)];
  if (to && locator.role === 'closure-result') to.isClosureResult = true;
  if (!from) {
    if (to && relation === 'wrapped' && shallowResolve(left).kind === 'tuple') to.wrappedTuple ??= resolved(left);
    const isNever = relation === 'result' && isKnown(shallowResolve(left), 'Never');
    if (to && isNever) to.fallback = shallowResolve(left);
    else to?.lower.push(resolved(left));
    return;
  }
  const wrapped = to ? null : bindingsOf(innermostWrapped(right));
  const sink = to ?? wrapped;
  if (!to) from.upper.push(resolved(right));
  if (!sink || sink === from) return;
  from.sinks.push(sink);
  sink.sources.push(from);
  if (wrapped) sink.optionalSources.add(from);
}

export function innermostWrapped(type: Type): Type {
  const wrapped = wrappedType(shallowResolve(type));
  return wrapped ? innermostWrapped(wrapped) : shallowResolve(type);
}

/** All that flows into a variable, through any number of others. */
export interface TransitiveBindings {
  readonly lower: Type[];
  readonly literals: LiteralProtocolName[];
  /** For each subproblem, the types that it offers, the best first. */
  readonly offers: { readonly type: Type; readonly score: Score }[][];
  /** How many expressions flow in. */
  count: number;
  /** Whether more is to come, from a constraint that is still waiting. */
  isIncomplete: boolean;
}

export function transitiveBindingsOf(target: PotentialBindings): TransitiveBindings {
  const transitive: TransitiveBindings = {
    lower: [],
    literals: [],
    offers: [],
    count: 0,
    isIncomplete: target.isProduced,
  };
  const seen = new Set<PotentialBindings>();
  const visit = (bindings: PotentialBindings, isWrapped: boolean): void => {
    if (seen.has(bindings)) return;
    seen.add(bindings);
    if (bindings !== target && bindings.isDecidedByFirstReturn) {
      transitive.isIncomplete = true;
      return;
    }
    const unwrapped = (type: Type): Type => (isWrapped && wrappedType(type)) || type;
    for (const type of bindings.lower) transitive.lower.push(unwrapped(type));
    for (const literal of bindings.literals) {
      if (!transitive.literals.includes(literal) && !(isWrapped && literal === 'ExpressibleByNilLiteral'))
        transitive.literals.push(literal);
    }
    transitive.count += bindings.lower.length + (bindings.takesContextualType ? 1 : 0);
    if (bindings.variableKind?.kind === 'nested')
      transitive.offers.push(
        bindings.variableKind.subproblem.solutions.map(({ type, score }) => ({ type: unwrapped(type), score })),
      );
    // What follows a leading dot depends on the dot's type, so it cannot be waited for.
    if (bindings.variableKind?.kind === 'leading-dot') return;
    if (bindings !== target && bindings.isProduced && !bindings.takesContextualType) transitive.isIncomplete = true;
    for (const source of bindings.sources) visit(source, isWrapped || bindings.optionalSources.has(source));
  };
  visit(target, false);
  return transitive;
}

/** The types to which a variable converts, through any number of others, the nearest first. */
export function transitiveSupertypesOf(source: PotentialBindings): Type[] {
  const reached = new Set([source]);
  for (const bindings of reached) for (const sink of bindings.sinks) reached.add(sink);
  return [...reached].flatMap(({ upper }) => upper);
}

/** Whether a variable is the other, or converts to it through any number of others without being unwrapped. */
export function flowsInto(source: PotentialBindings, variable: TypeVariable): boolean {
  const reached = new Set([source]);
  for (const bindings of reached) {
    if (bindings.variable === variable) return true;
    for (const sink of bindings.sinks) if (!sink.optionalSources.has(bindings)) reached.add(sink);
  }
  return false;
}
