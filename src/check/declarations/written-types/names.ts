import { noteAt } from '../../../diagnostics/reporter.js';
import { accessOf, isAccessible } from '../../../lookup/access.js';
import {
  type AliasDecl,
  type GenericParameterDecl,
  isProtocol,
  isTypeDecl,
  type NominalDecl,
  nominalOf,
  type TypeDecl,
} from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import type * as Ast from '../../../syntax/ast/index.js';
import {
  type Requirement,
  selfTypeOf,
  substituteRequirement,
  substitutionOf,
} from '../../../types/generics/requirements.js';
import { sameType } from '../../../types/identity.js';
import { printType } from '../../../types/print.js';
import { someType, withoutDynamicSelf } from '../../../types/transform.js';
import { Contains, has, isAbstract, type Type } from '../../../types/type.js';
import { checkAvailability } from '../../availability.js';
import { checkConformanceIsAvailable } from '../conformances/unavailable.js';
import type { DeclarationContext } from '../context.js';
import { isInLibrary } from '../queries.js';
import { failureOf, mentionsAbstractType, reportFailure } from '../requirements.js';
import { checkExistentialSpelling } from './existentials.js';
import type { Position } from './position.js';

type Name = Ast.NamedType | Ast.MemberType;

/** Checks what a name in a type refers to. Its base and its generic arguments are known to be valid. */
export function checkTypeName(context: DeclarationContext, syntax: Name, position: Position): void {
  const { reporter, types } = context;
  const resolved = types.resolver.recall(syntax, context);
  if (!resolved) return;
  const { type, decl, scope } = resolved;
  const at = syntax.kind === 'MemberType' ? syntax.name : syntax;
  if (type.kind === 'placeholder' && !decl && !position.isInferred)
    reporter.report(scope, syntax, 'misplaced-placeholder');
  if (syntax.kind === 'MemberType' && type.kind === 'member') checkDependentMember(context, syntax, type.base, scope);
  if (!decl) return;
  if (decl.kind === 'generic-parameter') {
    if (decl.isPack && !position.isAfterEach) reporter.report(scope, syntax, 'pack-needs-each', decl.name);
    return;
  }
  checkAvailability(context, decl, scope, at);
  if (isHidden(context, decl, scope)) {
    reporter
      .report(scope, at, 'inaccessible', decl.name, accessOf(decl))
      .notes.push(noteAt(decl, `'${decl.name}' is declared here`));
  } else if (decl.kind === 'alias' && !syntax.genericArguments && hasUnusedParameter(context, decl)) {
    if (!position.allowsUnbound) reporter.report(scope, at, 'generic-arguments-missing', decl.name);
  } else if (decl.kind !== 'associated-type' && !syntax.genericArguments && has(type, Contains.placeholder)) {
    if (!position.isInferred && !position.allowsUnbound)
      reporter.report(scope, at, 'generic-arguments-missing', decl.name);
  } else if (decl.kind !== 'associated-type') {
    if (decl.kind === 'alias') checkAmbiguity(context, syntax, decl, scope);
    if (decl.kind === 'alias' && syntax.kind === 'MemberType') checkAliasOfProtocol(context, syntax, decl, scope);
    if (!position.isConstraint) checkExistentialSpelling(context, syntax, resolved, position);
    checkRequirementsOfType(context, syntax, position);
  }
}

/** Nothing can infer a parameter that the aliased type leaves out, unless a requirement ties it to the others. */
function hasUnusedParameter({ types }: DeclarationContext, alias: AliasDecl): boolean {
  if (alias.genericParameters.length === 0 || alias.requirements.length > 0) return false;
  const aliased = types.resolver.named.aliasedType(alias);
  const isUsed = (parameter: GenericParameterDecl): boolean =>
    someType(aliased, (part) => part.kind === 'unknown' || (part.kind === 'parameter' && part.decl === parameter));
  return !alias.genericParameters.every(isUsed);
}

function isHidden({ program }: DeclarationContext, decl: TypeDecl, scope: Scope): boolean {
  const owner = nominalOf(decl.owner);
  if (!owner || isAccessible(decl, scope) || program.unresolved.mayExtend(owner)) return false;
  return !program.hierarchy
    .ownMembers(owner, decl.name)
    .some((other) => isTypeDecl(other) && isAccessible(other, scope));
}

function checkDependentMember(context: DeclarationContext, syntax: Ast.MemberType, written: Type, scope: Scope): void {
  const { incomplete, reporter, types } = context;
  const { name } = syntax.name;
  const environment = types.signatures.environmentAt(scope);
  const base = types.normalizer.normalize(written, environment);
  if (written.kind === 'existential') {
    reporter.report(scope, syntax.name, 'associated-type-of-protocol', name, scope.file.source.slice(syntax.base));
  } else if (isAbstract(written) && !types.normalizer.project(base, name, environment)) {
    const mayBeUnresolved = types.members
      .nominalsOf(base, environment)
      .some((nominal) => incomplete.isIncomplete(nominal) || (incomplete.hasForeignImports && isInLibrary(nominal)));
    if (!mayBeUnresolved) reporter.report(scope, syntax.name, 'unknown-member-type', name, printType(written));
  }
}

function baseOf({ program, types }: DeclarationContext, syntax: Name, scope: Scope): Type | null {
  if (syntax.kind === 'MemberType') return types.resolver.recall(syntax.base, scope)?.type ?? null;
  const { container } = program.names.types(syntax.name, scope);
  return container && selfTypeOf(container);
}

/** An alias that mentions `Self` means nothing as a member of the protocol itself. */
function checkAliasOfProtocol(
  context: DeclarationContext,
  syntax: Ast.MemberType,
  alias: AliasDecl,
  scope: Scope,
): void {
  const protocol = nominalOf(alias.owner);
  if (!protocol || !isProtocol(protocol) || baseOf(context, syntax, scope)?.kind !== 'existential') return;
  const aliased = context.types.resolver.named.aliasedType(alias);
  // One that is just an associated type has been reported as such.
  if (aliased.kind === 'member' || !someType(aliased, (part) => sameType(part, selfTypeOf(protocol)))) return;
  context.reporter.report(scope, syntax.name, 'alias-needs-conforming-type', alias.name, protocol.name);
}

/** Two protocols may each give a type an alias of the same name. */
function checkAmbiguity(context: DeclarationContext, syntax: Name, alias: AliasDecl, scope: Scope): void {
  const { program, reporter, types } = context;
  const base = isProtocol(nominalOf(alias.owner)) ? baseOf(context, syntax, scope) : null;
  if (base?.kind !== 'nominal') return;
  const environment = types.signatures.environmentAt(scope);
  const meaningOf = (decl: TypeDecl): Type =>
    types.normalizer.normalize(types.resolver.named.typeOfDecl(decl, base), environment);
  const candidates = program.hierarchy
    .members([base.decl], alias.name)
    .filter(isTypeDecl)
    .filter((decl) => types.members.appliesTo(decl, base, environment) && isAccessible(decl, scope));
  const meanings = candidates.map(meaningOf);
  const isVague = meanings.some((type) => has(type, Contains.unknown | Contains.placeholder));
  if (isVague || meanings.every((type) => sameType(type, meanings[0]))) return;
  const diagnostic = reporter.report(
    scope,
    syntax.kind === 'MemberType' ? syntax.name : syntax,
    'ambiguous-type',
    alias.name,
    printType(base),
  );
  diagnostic.notes.push(...candidates.map((decl, index) => noteAt(decl, `here it is '${printType(meanings[index])}'`)));
}

export function checkRequirementsOfType(
  context: DeclarationContext,
  syntax: Name | Ast.DictionaryType,
  position: Position,
): void {
  const resolved = context.types.resolver.recall(syntax, context);
  if (!resolved) return;
  const { scope, type } = resolved;
  const decl = resolved.decl ?? (type.kind === 'nominal' ? type.decl : null);
  if (decl?.kind !== 'nominal' && decl?.kind !== 'alias') return;
  const environment = context.types.signatures.environmentAt(scope);
  for (const requirement of requirementsAtUse(context, syntax, decl, type, scope)) {
    checkConformanceIsAvailable(context, requirement, scope, syntax);
    const failure = failureOf(context, requirement, environment);
    if (!failure || (position.impliesRequirements && mentionsAbstractType(failure.subject))) continue;
    reportFailure(context, scope, syntax, `'${decl.name}'`, failure).notes.push(
      noteAt(decl, `'${decl.name}' is declared here`),
    );
    return;
  }
}

/** What the declaration and the extension that it stands in require, of the arguments that are written here. */
function requirementsAtUse(
  context: DeclarationContext,
  syntax: Name | Ast.DictionaryType,
  decl: NominalDecl | AliasDecl,
  type: Type,
  scope: Scope,
): Requirement[] {
  const { members, resolver, signatures } = context.types;
  if (isProtocol(decl)) return [];
  const isQualified = syntax.kind === 'MemberType' && decl.owner?.kind === 'extension';
  const conditions = isQualified && decl.owner ? signatures.ownRequirements(decl.owner) : [];
  const requirements = [...conditions, ...signatures.ownRequirements(decl)];
  if (requirements.length === 0) return [];
  let substitution = new Map<GenericParameterDecl, Type>();
  if (decl.kind === 'nominal' && type.kind === 'nominal') {
    substitution = substitutionOf(type);
  } else if (syntax.kind !== 'DictionaryType') {
    const args = syntax.genericArguments ?? [];
    if (args.length !== decl.genericParameters.length || decl.genericParameters.some(({ isPack }) => isPack)) return [];
    const base = baseOf(context, syntax, scope);
    if (base && decl.owner) substitution = members.contextSubstitution(withoutDynamicSelf(base), decl.owner);
    for (const [index, parameter] of decl.genericParameters.entries())
      substitution.set(parameter, resolver.resolve(args[index], scope));
  }
  return requirements.map((requirement) => substituteRequirement(requirement, substitution));
}
