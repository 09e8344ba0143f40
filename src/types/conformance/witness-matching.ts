// The one matcher of witnesses. Checking a conformance asks it whether a member meets a requirement, and inferring an
// associated type asks it what the type would have to be if the member did.
import type { NominalDecl } from '../../lookup/declarations.js';
import {
  type Decl,
  type GenericParameterDecl,
  hasModifier,
  isCallable,
  isClassLike,
  isOperatorName,
  isStatic,
  isTypeDecl,
  labelsOf,
  nominalOf,
  takesArguments,
  type ValueDecl,
} from '../../lookup/declarations.js';
import { servesAsEmptyInitializer } from '../../lookup/implicit-members.js';
import { fixityOf } from '../../lookup/operators.js';
import { getterOf, isMutating, isSettable, isStored, setterOf } from '../../lookup/storage.js';
import type { TypeContext } from '../context.js';
import type { GenericEnvironment } from '../generics/environment.js';
import {
  allGenericParameters,
  printRequirement,
  type Requirement,
  substituteRequirement,
} from '../generics/requirements.js';
import { sameHead } from '../identity.js';
import { isAsync, isNothingThrown, type MemberView, ownGenericParameters, rethrows, thrownBy } from '../member-view.js';
import { printType } from '../print.js';
import { childrenOf, someType, substitute, withoutDynamicSelf } from '../transform.js';
import { expansionType, type FunctionType, packType, placeholderType, type Type } from '../type.js';

type Bindings = Map<GenericParameterDecl, Type>;

/** Decides a part of a requirement's type that is a generic parameter or a member of one, against the witness's part. */
export type DependentMatcher = (wanted: Type, given: Type) => boolean;

/** A requirement as one conforming type has to meet it. */
export interface WitnessGoal {
  readonly nominal: NominalDecl;
  readonly wanted: MemberView;
  /** The part of a generic requirement that surely does not hold, or null. */
  failureOf(requirement: Requirement, environment: GenericEnvironment): Requirement | null;
}

/** Whether the candidate is the kind of declaration that can witness the requirement. Enum cases count. */
export function isSameSort(candidate: Decl, requirement: ValueDecl): candidate is ValueDecl {
  if (isTypeDecl(candidate)) return false;
  if (candidate.kind === 'case') return requirement.kind === (takesArguments(candidate) ? 'function' : 'variable');
  if (candidate.kind !== requirement.kind) return false;
  const isOperator = isCallable(candidate) && isCallable(requirement) && isOperatorName(candidate.name);
  return !isOperator || fixityOf(candidate) === fixityOf(requirement);
}

export function hasSameLabels(candidate: ValueDecl, requirement: ValueDecl): boolean {
  if (!isCallable(candidate) || !isCallable(requirement) || servesAsEmptyInitializer(candidate, requirement))
    return true;
  const [own, wanted] = [candidate, requirement].map(labelsOf);
  return own.length === wanted.length && own.every((label, index) => label === wanted[index]);
}

export function hasSameStaticness(candidate: ValueDecl, requirement: ValueDecl): boolean {
  return isOperatorName(requirement.name) || isStatic(candidate) === isStatic(requirement);
}

/** Why the candidate cannot be the witness, leaving its labels aside; null if it can. */
export function mismatchOf(types: TypeContext, goal: WitnessGoal, candidate: ValueDecl): string | null {
  const { nominal, wanted } = goal;
  const requirement = wanted.decl;
  if (servesAsEmptyInitializer(candidate, requirement)) return null;
  if (!hasSameStaticness(candidate, requirement)) {
    return isStatic(candidate) ? 'is static, and the requirement is not' : 'is not static';
  }
  const { declared, normalizer } = types;
  const { bindings, requirements } = open(types, goal, candidate);
  const seen = (type: Type): Type =>
    normalizer.normalize(withoutDynamicSelf(substitute(type, bindings), wanted.self), wanted.environment);
  const type = seen(declared.typeOf(candidate));
  if (!new TypeMatcher(types).matchesSignature(requirement, wanted.type, type))
    return `has the type '${printType(type)}'`;
  for (const each of requirements) {
    const failure = goal.failureOf(substituteRequirement(each, bindings), wanted.environment);
    if (failure) return `is only there if '${printRequirement(failure)}'`;
  }
  const thrown = thrownBy(types, candidate);
  return (
    surplusEffect(types, wanted, candidate, thrown && seen(thrown)) ??
    mutabilityMismatch(nominal, requirement, candidate)
  );
}

/** Works out what the candidate's generic parameters have to be, and what it then requires of them. */
function open(
  types: TypeContext,
  { nominal, wanted }: WitnessGoal,
  candidate: ValueDecl,
): { bindings: Bindings; requirements: readonly Requirement[] } {
  const { declared, members, normalizer, program, signatures } = types;
  const generic = isCallable(candidate) ? candidate : candidate.owner;
  const owner = nominalOf(candidate.owner);
  // An operator may be declared anywhere, and then the generic parameters around it are open too.
  const isMember = owner !== null && program.hierarchy.descendsFrom(nominal, owner);
  const parameters = isMember ? ownGenericParameters(candidate) : allGenericParameters(generic);
  const bindings: Bindings =
    isMember && candidate.owner
      ? members.contextSubstitution(wanted.self, candidate.owner, wanted.environment)
      : new Map();
  const conditions = candidate.owner?.kind === 'extension' ? signatures.ownRequirements(candidate.owner) : [];
  const own = isCallable(candidate) ? signatures.ownRequirements(candidate) : [];
  const requirements = isMember ? [...conditions, ...own] : signatures.allRequirements(generic);
  if (parameters.length === 0) return { bindings, requirements };
  const isOpen = (part: Type): boolean =>
    part.kind === 'parameter' && parameters.includes(part.decl) && !bindings.has(part.decl);
  const bind = (pattern: Type, actual: Type): void => {
    if (pattern.kind === 'parameter' && isOpen(pattern))
      bindings.set(pattern.decl, pattern.decl.isPack ? packType([expansionType(actual)]) : actual);
    if (pattern.kind === 'member' || pattern.kind !== actual.kind) return;
    const parts = actual.kind === 'function' ? [...childrenOf(actual), types.known.type('Never')] : childrenOf(actual);
    for (const [index, part] of childrenOf(pattern).entries()) if (parts[index]) bind(part, parts[index]);
  };
  bind(substitute(declared.typeOf(candidate), bindings), wanted.type);
  for (const each of requirements) {
    if (each.kind !== 'same') continue;
    const [known, rest] = someType(each.subject, isOpen) ? [each.type, each.subject] : [each.subject, each.type];
    if (!someType(known, isOpen)) bind(rest, normalizer.normalize(substitute(known, bindings), wanted.environment));
  }
  // A parameter that the requirement does not determine may be anything.
  for (const parameter of parameters) if (!bindings.has(parameter)) bindings.set(parameter, placeholderType(parameter));
  return { bindings, requirements };
}

/** Compares the type of a requirement with that of a candidate, part by part. What is unknown matches anything. */
export class TypeMatcher {
  /** Without `matchDependent`, a generic parameter or a member of one matches only itself. */
  constructor(
    private readonly types: TypeContext,
    private readonly matchDependent?: DependentMatcher,
  ) {}

  /** The members' own effects are left out, as a witness may have fewer. */
  matchesSignature(requirement: ValueDecl, wanted: Type, given: Type): boolean {
    if (!isCallable(requirement) || wanted.kind !== 'function' || given.kind !== 'function')
      return this.matches(wanted, given);
    const keepsClosure = given.parameters.some(({ type }, index) => {
      const passed = wanted.parameters[index]?.type;
      return type.kind === 'function' && type.isEscaping && passed?.kind === 'function' && !passed.isEscaping;
    });
    if (keepsClosure || !this.matchesParameters(wanted, given)) return false;
    return requirement.kind === 'initializer' || this.matches(wanted.result, given.result);
  }

  matches(wanted: Type, written: Type): boolean {
    const { matchDependent } = this;
    if (matchDependent && (wanted.kind === 'parameter' || wanted.kind === 'member'))
      return matchDependent(wanted, written);
    const given = written.kind === 'member' ? this.types.normalizer.normalize(written, null) : written;
    if ([wanted, given].some(({ kind }) => kind === 'unknown' || kind === 'placeholder')) return true;

    if (wanted.kind === 'function' && given.kind === 'function') {
      return (
        wanted.isAsync === given.isAsync &&
        this.matchesParameters(wanted, given) &&
        this.matches(wanted.result, given.result) &&
        this.matchesThrown(wanted.thrown, given.thrown)
      );
    }
    const givenParts = childrenOf(given);
    return sameHead(wanted, given) && childrenOf(wanted).every((part, index) => this.matches(part, givenParts[index]));
  }

  /** Not throwing is the same as throwing `Never`. */
  matchesThrown(wanted: Type | null, given: Type | null): boolean {
    const never = this.types.known.type('Never');
    return this.matches(wanted ?? never, given ?? never);
  }

  private matchesParameters(wanted: FunctionType, given: FunctionType): boolean {
    if (wanted.parameters.length !== given.parameters.length) return false;
    return wanted.parameters.every(({ type, isInOut, isVariadic }, index) => {
      const other = given.parameters[index];
      return isInOut === other.isInOut && isVariadic === other.isVariadic && this.matches(type, other.type);
    });
  }
}

/** Describes an `async` or `throws` that the requirement does not allow, or returns null. */
function surplusEffect(
  types: TypeContext,
  wanted: MemberView,
  candidate: ValueDecl,
  thrown: Type | null,
): string | null {
  if (isAsync(candidate) && !isAsync(wanted.decl)) return "is 'async', and the requirement is not";
  if (!thrown || isNothingThrown(thrown) || thrown.kind === 'unknown') return null;
  if (!wanted.thrown || isNothingThrown(wanted.thrown)) return 'throws, and the requirement does not';
  const isUntyped = isCallable(candidate) && !candidate.effects?.thrownType;
  // The compiler holds only functions to 'rethrows', not initializers.
  if (rethrows(wanted.decl) && !rethrows(candidate) && isUntyped && candidate.kind === 'function')
    return "throws on its own, and the requirement is 'rethrows'";
  const isClass = wanted.thrown.kind === 'nominal' && isClassLike(wanted.thrown.decl);
  return wanted.thrown.kind === 'existential' || isClass || new TypeMatcher(types).matches(wanted.thrown, thrown)
    ? null
    : `throws '${printType(thrown)}'`;
}

/** Describes a missing setter, or a `mutating` that the requirement does not allow, or returns null. */
function mutabilityMismatch(nominal: NominalDecl, requirement: ValueDecl, candidate: ValueDecl): string | null {
  const isStorage = requirement.kind === 'variable' || requirement.kind === 'subscript';
  const requiredSetter = isStorage ? setterOf(requirement) : undefined;
  if (requiredSetter && !isSettable(candidate)) return 'cannot be set';
  if (isClassLike(nominal) || isStatic(requirement)) return null;
  if (readingMutates(candidate) && !readingMutates(requirement)) return "is 'mutating', and the requirement is not";
  const setter = setterOf(candidate);
  const writingMutates = setter ? isMutating(setter) : isStored(candidate) && candidate.attributes.length === 0;
  return requiredSetter && !isMutating(requiredSetter) && writingMutates
    ? "has a mutating setter, and the requirement's is 'nonmutating'"
    : null;
}

/** Whether calling the method, or getting the value, changes `self`. */
function readingMutates(decl: ValueDecl): boolean {
  const reader = getterOf(decl);
  return hasModifier(reader ?? decl, 'mutating') || hasModifier(decl, 'lazy');
}
