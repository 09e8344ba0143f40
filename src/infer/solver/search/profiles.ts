import type { NominalDecl } from '../../../lookup/declarations.js';
import { isKnown, type LiteralProtocolName, wrappedType } from '../../../types/known.js';
import type { Type, TypeVariable } from '../../../types/type.js';
import type { Constraint, DefaultConstraint, RelationConstraint } from '../constraint.js';
import type { Score } from '../score.js';
import type { System, Trait } from '../system.js';
import { forEachFreeVariable, head, resolved, someFreeVariable } from '../variables.js';

/** What the open constraints say about one variable. */
export class Profile {
  /** Types that convert to it, and types to which it converts. */
  readonly lower: Type[] = [];
  readonly upper: Type[] = [];
  /** Variables that convert to it, and variables to which it converts. */
  readonly sources: Profile[] = [];
  readonly sinks: Profile[] = [];
  /** The sources that convert to an optional of it, so that a `nil` among them says nothing about it. */
  readonly optionalSources = new Set<Profile>();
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
  /** Whether a closure returns it. The first value then has the say, tuple labels and all. */
  isClosureResult = false;

  constructor(
    readonly variable: TypeVariable,
    readonly trait: Trait | undefined,
  ) {}

  /** Whether it has no type of its own, or only a preferred one, and takes what its context wants. */
  get isPliant(): boolean {
    return (this.trait !== undefined && this.trait.kind !== 'flattened') || this.literals.length > 0;
  }
}

export function profilesOf(system: System): Profile[] {
  const profiles = new Map<TypeVariable, Profile>();
  const profileOf = (type: Type): Profile | null => {
    const variable = head(type);
    if (variable.kind !== 'variable') return null;
    const profile = profiles.get(variable) ?? new Profile(variable, system.traitOf(variable));
    profiles.set(variable, profile);
    return profile;
  };
  for (const constraint of system.pending) record(constraint, profileOf);
  return [...profiles.values()];
}

type ProfileOf = (type: Type) => Profile | null;

function record(constraint: Constraint, profileOf: ProfileOf): void {
  const update = (type: Type, change: (profile: Profile) => void): void => {
    const profile = profileOf(type);
    if (profile) change(profile);
  };
  const produces = (type: Type): void => update(type, (profile) => (profile.isProduced = true));
  switch (constraint.kind) {
    case 'relation':
      recordRelation(constraint, profileOf);
      break;
    case 'conforms':
      update(constraint.type, ({ protocols }) => constraint.protocol && protocols.push(constraint.protocol));
      break;
    case 'literal':
      update(constraint.type, ({ literals }) => literals.push(constraint.protocol));
      break;
    case 'default':
      update(constraint.type, (profile) => {
        profile.default ??= constraint;
        profile.fallback ??= constraint.fallback;
      });
      break;
    case 'closure':
    case 'key-path':
    case 'nested':
      update(constraint.type, (profile) => (profile.owner = constraint));
      if (constraint.kind === 'nested') forEachFreeVariable(constraint.type, profileOf);
      break;
    case 'member': {
      const base = head(constraint.base);
      update(base.kind === 'metatype' ? base.instance : base, (profile) => {
        if (constraint.use.style === 'leading-dot') profile.owner ??= constraint;
      });
      produces(constraint.use.result);
      break;
    }
    case 'operator':
    case 'call':
    case 'overloads':
      produces(constraint.use.result);
      break;
    case 'body': {
      const result = head(constraint.result);
      const inputs = [...constraint.assumed.values()];
      const isInput = (variable: TypeVariable): boolean =>
        inputs.some((type) => someFreeVariable(type, (other) => other === variable));
      for (const type of inputs) forEachFreeVariable(type, profileOf);
      forEachFreeVariable(result, (variable) => isInput(variable) || produces(variable));
      break;
    }
    case 'projection':
      produces(constraint.result);
      update(constraint.result, (profile) => (profile.isProjected = true));
      break;
    case 'unwrap':
    case 'binding-unwrap':
    case 'maybe-unwrap':
    case 'dynamic-type':
    case 'pointee':
    case 'pack-element':
    case 'key-path-application':
      produces(constraint.result);
      break;
    case 'key-path-capability':
      break;
  }
}

function recordRelation({ left, right, relation, site }: RelationConstraint, profileOf: ProfileOf): void {
  const [from, to] = [profileOf(left), profileOf(right)];
  if (to && site.role === 'closure-result') to.isClosureResult = true;
  if (!from) {
    const isNever = relation === 'result' && isKnown(head(left), 'Never');
    if (to && isNever) to.fallback = head(left);
    else to?.lower.push(resolved(left));
    return;
  }
  const wrapped = to ? null : profileOf(innermostWrapped(right));
  const sink = to ?? wrapped;
  if (!to) from.upper.push(resolved(right));
  if (!sink || sink === from) return;
  from.sinks.push(sink);
  sink.sources.push(from);
  if (wrapped) sink.optionalSources.add(from);
}

export function innermostWrapped(type: Type): Type {
  const wrapped = wrappedType(head(type));
  return wrapped ? innermostWrapped(wrapped) : head(type);
}

/** All that flows into a variable, through any number of others. */
export interface Inflow {
  readonly lower: Type[];
  readonly literals: LiteralProtocolName[];
  /** For each subproblem, the types that it offers, the best first. */
  readonly offers: { readonly type: Type; readonly score: Score }[][];
  /** How many expressions flow in. */
  count: number;
  /** Whether more is to come, from a constraint that is still waiting. */
  isIncomplete: boolean;
}

export function inflowOf(target: Profile): Inflow {
  const inflow: Inflow = { lower: [], literals: [], offers: [], count: 0, isIncomplete: target.isProduced };
  const seen = new Set<Profile>();
  const visit = (profile: Profile, isWrapped: boolean): void => {
    if (seen.has(profile)) return;
    seen.add(profile);
    const asInflow = (type: Type): Type => (isWrapped && wrappedType(type)) || type;
    for (const type of profile.lower) inflow.lower.push(asInflow(type));
    for (const literal of profile.literals) {
      if (!inflow.literals.includes(literal) && !(isWrapped && literal === 'ExpressibleByNilLiteral'))
        inflow.literals.push(literal);
    }
    inflow.count += profile.lower.length + (profile.isPliant ? 1 : 0);
    if (profile.trait?.kind === 'nested')
      inflow.offers.push(profile.trait.subproblem.outcomes.map(({ type, score }) => ({ type: asInflow(type), score })));
    // What follows a leading dot depends on the dot's type, so it cannot be waited for.
    if (profile.trait?.kind === 'leading-dot') return;
    if (profile !== target && profile.isProduced && !profile.isPliant) inflow.isIncomplete = true;
    for (const source of profile.sources) visit(source, isWrapped || profile.optionalSources.has(source));
  };
  visit(target, false);
  return inflow;
}

/** The types to which a variable converts, through any number of others, the nearest first. */
export function outflowOf(source: Profile): Type[] {
  const reached = new Set([source]);
  for (const profile of reached) for (const sink of profile.sinks) reached.add(sink);
  return [...reached].flatMap(({ upper }) => upper);
}
