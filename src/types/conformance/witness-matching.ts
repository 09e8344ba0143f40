import type { Conformance } from '../../check/declarations/conformances/conformance.js';
import type { DeclarationContext } from '../../check/declarations/context.js';
import { servesAsEmptyInitializer } from '../../check/declarations/queries.js';
import { failureOf, mentionsPack } from '../../check/declarations/requirements.js';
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
import { fixityOf } from '../../lookup/operators.js';
import { getterOf, isMutating, isSettable, isStored, setterOf } from '../../lookup/storage.js';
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
import { type FunctionType, type Type, UNKNOWN } from '../type.js';

type Bindings = Map<GenericParameterDecl, Type>;

/** Whether the candidate is the right sort of thing, with the right name, to be a witness at all. */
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

/** Why the candidate cannot be the witness, leaving its labels aside; null if it can. */
export function mismatchOf(
  context: DeclarationContext,
  conformance: Conformance,
  wanted: MemberView,
  candidate: ValueDecl,
): string | null {
  const requirement = wanted.decl;
  if (servesAsEmptyInitializer(candidate, requirement)) return null;
  if (!isOperatorName(requirement.name) && isStatic(candidate) !== isStatic(requirement)) {
    return isStatic(candidate) ? 'is static, and the requirement is not' : 'is not static';
  }
  const { declared, normalizer } = context.types;
  const { bindings, requirements } = open(context, conformance, wanted, candidate);
  const seen = (type: Type): Type =>
    normalizer.normalize(substitute(withoutDynamicSelf(type), bindings), wanted.environment);
  const type = seen(declared.typeOf(candidate));
  const isVariadicGeneric =
    [candidate, requirement].flatMap(ownGenericParameters).some(({ isPack }) => isPack) || mentionsPack(wanted.self);
  if (!isVariadicGeneric && !hasTypeOf(requirement, wanted.type, type)) return `has the type '${printType(type)}'`;
  for (const each of isVariadicGeneric ? [] : requirements) {
    const failure = failureOf(context, substituteRequirement(each, bindings), wanted.environment);
    if (failure) return `is only there if '${printRequirement(failure)}'`;
  }
  const thrown = thrownBy(context.types, candidate);
  return (
    surplusEffect(wanted, candidate, thrown && seen(thrown)) ?? mutabilityMismatch(conformance, requirement, candidate)
  );
}

/** Works out what the candidate's generic parameters have to be, and what it then requires of them. */
function open(
  { program, types }: DeclarationContext,
  { nominal }: Conformance,
  wanted: MemberView,
  candidate: ValueDecl,
): { bindings: Bindings; requirements: readonly Requirement[] } {
  const { declared, members, normalizer, signatures } = types;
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
    if (pattern.kind === 'parameter' && isOpen(pattern)) bindings.set(pattern.decl, actual);
    if (pattern.kind === 'member' || pattern.kind !== actual.kind) return;
    const parts = actual.kind === 'function' ? [...childrenOf(actual), types.known.type('Never')] : childrenOf(actual);
    for (const [index, part] of childrenOf(pattern).entries()) bind(part, parts[index] ?? UNKNOWN);
  };
  bind(declared.typeOf(candidate), wanted.type);
  for (const each of requirements) {
    if (each.kind !== 'same') continue;
    const [known, rest] = someType(each.subject, isOpen) ? [each.type, each.subject] : [each.subject, each.type];
    if (!someType(known, isOpen)) bind(rest, normalizer.normalize(substitute(known, bindings), wanted.environment));
  }
  for (const parameter of parameters) if (!bindings.has(parameter)) bindings.set(parameter, UNKNOWN);
  return { bindings, requirements };
}

function hasTypeOf(requirement: ValueDecl, wanted: Type, given: Type): boolean {
  if (!isCallable(requirement) || wanted.kind !== 'function' || given.kind !== 'function')
    return areAlike(wanted, given);
  const keepsClosure = given.parameters.some(({ type }, index) => {
    const passed = wanted.parameters[index]?.type;
    return type.kind === 'function' && type.isEscaping && passed?.kind === 'function' && !passed.isEscaping;
  });
  return (
    !keepsClosure &&
    takeAlike(wanted, given) &&
    (requirement.kind === 'initializer' || areAlike(wanted.result, given.result))
  );
}

function takeAlike(left: FunctionType, right: FunctionType): boolean {
  if (left.parameters.length !== right.parameters.length) return false;
  return left.parameters.every(({ type, isInOut, isVariadic }, index) => {
    const other = right.parameters[index];
    return isInOut === other.isInOut && isVariadic === other.isVariadic && areAlike(type, other.type);
  });
}

/** The same type, but for what is unknown and for how "throws nothing" is spelled. */
function areAlike(left: Type, right: Type): boolean {
  if ([left, right].some(({ kind }) => kind === 'unknown' || kind === 'placeholder')) return true;
  if (left.kind === 'function' && right.kind === 'function') {
    const throwAlike =
      left.thrown && right.thrown
        ? areAlike(left.thrown, right.thrown)
        : isNothingThrown(left.thrown) === isNothingThrown(right.thrown);
    return (
      throwAlike && left.isAsync === right.isAsync && takeAlike(left, right) && areAlike(left.result, right.result)
    );
  }
  const [leftParts, rightParts] = [left, right].map(childrenOf);
  return sameHead(left, right) && leftParts.every((part, index) => areAlike(part, rightParts[index]));
}

function surplusEffect(wanted: MemberView, candidate: ValueDecl, thrown: Type | null): string | null {
  if (isAsync(candidate) && !isAsync(wanted.decl)) return "is 'async', and the requirement is not";
  if (!thrown || isNothingThrown(thrown) || thrown.kind === 'unknown') return null;
  if (!wanted.thrown || isNothingThrown(wanted.thrown)) return 'throws, and the requirement does not';
  const isUntyped = isCallable(candidate) && !candidate.effects?.thrownType;
  if (rethrows(wanted.decl) && !rethrows(candidate) && isUntyped)
    return "throws on its own, and the requirement is 'rethrows'";
  const isClass = wanted.thrown.kind === 'nominal' && isClassLike(wanted.thrown.decl);
  return wanted.thrown.kind === 'existential' || isClass || areAlike(wanted.thrown, thrown)
    ? null
    : `throws '${printType(thrown)}'`;
}

function mutabilityMismatch({ nominal }: Conformance, requirement: ValueDecl, candidate: ValueDecl): string | null {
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
