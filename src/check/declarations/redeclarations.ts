import type { Diagnostic, Location } from '../../diagnostics/diagnostic.js';
import { noteAt } from '../../diagnostics/reporter.js';
import { accessOf, isNarrower } from '../../lookup/access.js';
import { availabilityOf } from '../../lookup/availability.js';
import {
  type CallableDecl,
  type Decl,
  fullName,
  type GenericDecl,
  hasSpecifier,
  isCallable,
  isProtocol,
  isStatic,
  isTypeDecl,
  labelsOf,
  nominalOf,
  takesArguments,
  type VariableDecl,
} from '../../lookup/declarations.js';
import { servesAsEmptyInitializer } from '../../lookup/implicit-members.js';
import { fixityOf } from '../../lookup/operators.js';
import { isMarkerProtocol } from '../../types/conformance/lookup.js';
import { type Requirement, substituteRequirement } from '../../types/generics/requirements.js';
import { sameType } from '../../types/identity.js';
import { isAsync } from '../../types/member-view.js';
import {
  childrenOf,
  type Substitution,
  substitute,
  withoutDynamicSelf,
  zipSubstitution,
} from '../../types/transform.js';
import { Contains, has, parameterType, type Type } from '../../types/type.js';
import { type DeclarationContext, reportAtDecl } from './context.js';
import { isInLibrary, isLocal, nodeOf } from './queries.js';
import { typesIn } from './requirements.js';

/** Reports a declaration that no use could tell from an earlier one. */
export function checkRedeclaration(context: DeclarationContext, decl: Decl): void {
  if (isCallable(decl)) checkDistinctNames(context, decl.parameters);
  if (decl.name === '_' || decl.kind === 'accessor') return;
  const earlier = declsOfSameName(context, decl).find(
    (other) =>
      other !== decl &&
      precedes(context, other, decl) &&
      !context.incomplete.isBroken(other) &&
      clash(context, other, decl),
  );
  if (earlier) reportRedeclaration(context, decl, earlier);
}

/** For the parameters of one function, or the variables of one pattern. */
export function checkDistinctNames(context: DeclarationContext, variables: readonly VariableDecl[]): void {
  if (variables.length < 2) return;
  const byName = new Map<string, VariableDecl>();
  for (const variable of variables) {
    const earlier = byName.get(variable.name);
    if (earlier) reportRedeclaration(context, variable, earlier);
    else if (variable.name !== '_') byName.set(variable.name, variable);
  }
}

/** Drops the ambiguity errors that a redeclaration causes. */
export function withoutCascadingAmbiguities(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ file, start }: Location): string => `${start} ${file}`;
  const repeated = new Set(diagnostics.filter(({ code }) => code === 'redeclaration').map(keyOf));
  return diagnostics.filter(
    ({ code, notes }) => code !== 'ambiguous-use' || !notes.some((note) => repeated.has(keyOf(note))),
  );
}

function reportRedeclaration(context: DeclarationContext, decl: Decl, earlier: Decl): void {
  const isImplicit = earlier.owner !== null && nodeOf(earlier) === null;
  const note = isImplicit ? 'one is made implicitly for this' : 'the first one is here';
  reportAtDecl(context, decl, 'redeclaration', decl.kind === 'deinitializer' ? decl.name : fullName(decl)).notes.push(
    noteAt(earlier, note),
  );
}

function declsOfSameName({ program }: DeclarationContext, decl: Decl): readonly Decl[] {
  const { name, owner, scope } = decl;
  if (!owner) return isLocal(decl) ? scope.declared(name) : scope.file.module.declarations.named(name);
  const nominal = nominalOf(owner);
  if (!nominal) return owner.members.named(name);
  return program.hierarchy.ownMembers(nominal, name).filter((other) => other.scope.file.module === scope.file.module);
}

function precedes({ program }: DeclarationContext, one: Decl, other: Decl): boolean {
  if (one.owner && nodeOf(one) === null) return true;
  if (one.scope.file === other.scope.file) return one.at.start < other.at.start;
  if (isInLibrary(one)) return one.scope.file.source.name < other.scope.file.source.name;
  const positionOf = ({ scope }: Decl): number => program.files.findIndex(({ source }) => source === scope.file.source);
  return positionOf(one) < positionOf(other);
}

function clash(context: DeclarationContext, one: Decl, other: Decl): boolean {
  if (one.owner && (isStatic(one) !== isStatic(other) || isProtocol(one.owner) !== isProtocol(other.owner)))
    return false;
  const isFileLocal = (decl: Decl): boolean => isNarrower(accessOf(decl), 'internal');
  if (one.scope.file !== other.scope.file && (isFileLocal(one) || isFileLocal(other))) return false;
  if (isCallable(other) && servesAsEmptyInitializer(one, other))
    return other.genericParameters.length === 0 && other.owner?.requirements.length === 0;
  if (!namesClash(one, other) || isVersioned(context, one) || isVersioned(context, other)) return false;
  if (one.kind === 'nominal' && other.kind === 'nominal') return true;
  const areCases = one.kind === 'case' && other.kind === 'case';
  if (isCallable(one) && isCallable(other) && !areCases) return haveSameSignature(context, one, other);
  return (
    !one.owner ||
    !other.owner ||
    one.owner === other.owner ||
    haveSameRequirements(context, one.owner, other.owner, new Map())
  );
}

/** A variable clashes only with a synchronous function that takes no arguments; a type clashes with any. */
function namesClash(one: Decl, other: Decl): boolean {
  // A method that is named 'subscript' has nothing to do with the keyword.
  if ((one.kind === 'subscript') !== (other.kind === 'subscript')) return false;
  if (isTypeDecl(one) || isTypeDecl(other)) return true;
  if (isCallable(one) && isCallable(other)) {
    return (
      labelsOf(one).join() === labelsOf(other).join() &&
      one.parameters.length === other.parameters.length &&
      takesArguments(one) === takesArguments(other)
    );
  }
  const callable = [one, other].find(isCallable);
  return !callable || (callable.parameters.length === 0 && !callable.effects?.async && !isLocal(callable));
}

/** Declarations for different versions of the language or the platform may stand side by side. */
function isVersioned({ program }: DeclarationContext, decl: Decl): boolean {
  const marked = decl.owner?.kind === 'extension' ? [decl, decl.owner] : [decl];
  return marked
    .flatMap((each) => availabilityOf(each, program.configuration))
    .some(({ introduced, obsoleted }) => introduced !== null || obsoleted !== null);
}

function haveSameSignature(context: DeclarationContext, one: CallableDecl, other: CallableDecl): boolean {
  const { declared, normalizer, signatures } = context.types;
  if (one.genericParameters.length !== other.genericParameters.length) return false;
  if (fixityOf(one) !== fixityOf(other) || (one.kind !== 'subscript' && isAsync(one) !== isAsync(other))) return false;
  const renaming = renamingOf(other, one);
  const environment = signatures.environmentOf(one);
  const isSame = (left: Type, right: Type): boolean => {
    const [own, renamed] = [left, substitute(right, renaming)].map((type) =>
      normalizer.normalize(withoutDynamicSelf(type), environment),
    );
    if (own.kind === 'opaque' && renamed.kind === 'opaque') return own.decl.name === renamed.decl.name;
    return !has(own, Contains.unknown) && areIndistinguishable(own, renamed);
  };
  const [own, others] = [one, other].map((decl) => declared.functionTypeOf(decl));
  const haveSameParameters = own.parameters.every(({ type, isInOut, isVariadic, isAutoclosure }, index) => {
    const counterpart = others.parameters[index];
    const isPassedAlike =
      isInOut === counterpart.isInOut &&
      isVariadic === counterpart.isVariadic &&
      isAutoclosure === counterpart.isAutoclosure;
    const isOwnedAlike = ['borrowing', 'consuming'].every(
      (name) => hasSpecifier(one.parameters[index], name) === hasSpecifier(other.parameters[index], name),
    );
    return isPassedAlike && isOwnedAlike && isSame(type, counterpart.type);
  });
  if (!haveSameParameters || (one.kind !== 'initializer' && !isSame(own.result, others.result))) return false;
  return haveSameRequirements(context, one, other, renaming);
}

function renamingOf(from: GenericDecl, to: GenericDecl): Substitution {
  return zipSubstitution(from.genericParameters, to.genericParameters.map(parameterType));
}

/** Like `sameType`, but `@Sendable` and a global actor make a difference too. */
function areIndistinguishable(left: Type, right: Type): boolean {
  const areMarkedAlike = (one: Type, other: Type): boolean => {
    const differ =
      one.kind === 'function' &&
      other.kind === 'function' &&
      (one.isSendable !== other.isSendable || one.globalActor !== other.globalActor);
    return !differ && childrenOf(one).every((child, index) => areMarkedAlike(child, childrenOf(other)[index]));
  };
  return sameType(left, right) && areMarkedAlike(left, right);
}

/** Whether each signature follows from the other, however the two are spelled. */
function haveSameRequirements(
  { types }: DeclarationContext,
  one: GenericDecl,
  other: GenericDecl,
  renaming: Substitution,
): boolean {
  const follows = (from: GenericDecl, to: GenericDecl, substitution: Substitution): boolean => {
    const environment = types.signatures.environmentOf(from);
    const isImplied = (requirement: Requirement): boolean => {
      const normalized = typesIn(requirement).map((type) => types.normalizer.normalize(type, environment));
      if (requirement.kind === 'unknown' || normalized.some((type) => has(type, Contains.unknown))) return false;
      // `holds` gives the benefit of the doubt, and here that would make an error.
      const isAssumed = types.conformances.mayHaveUnknownAncestor(normalized[0], environment);
      if (requirement.kind === 'conforms' && (isAssumed || isMarkerProtocol(requirement.protocol))) {
        return types.members.nominalsOf(normalized[0], environment).includes(requirement.protocol);
      }
      return (!isAssumed || requirement.kind === 'same') && types.conformances.holds(requirement, environment);
    };
    return types.signatures.allRequirements(to).every((each) => isImplied(substituteRequirement(each, substitution)));
  };
  const back = renaming.size > 0 ? renamingOf(one, other) : renaming;
  return suppressionsOf(one) === suppressionsOf(other) && follows(one, other, renaming) && follows(other, one, back);
}

/** `~Copyable` takes a requirement away, and so leaves no trace among them. */
function suppressionsOf(decl: GenericDecl): number {
  const bounds = [
    ...decl.genericParameters.map(({ constraint }) => constraint),
    ...decl.requirements.map(({ right }) => right),
  ];
  const own = bounds.filter((bound) => bound?.kind === 'SuppressedType').length;
  return own + (decl.owner?.kind === 'extension' ? suppressionsOf(decl.owner) : 0);
}
