import { isPlaceholder } from '../diagnostics/fix-its.js';
import { noteAt } from '../diagnostics/reporter.js';
import {
  type AliasDecl,
  type Decl,
  type GenericParameterDecl,
  isProtocol,
  isTypeDecl,
  type NominalDecl,
  nominalOf,
  type TypeDecl,
} from '../lookup/declarations.js';
import { Memo } from '../lookup/memo.js';
import type { Module } from '../lookup/module.js';
import type { Scope } from '../lookup/scope.js';
import { usableMembers } from '../lookup/shadowing.js';
import type * as Ast from '../syntax/ast/index.js';
import type { TypeContext } from './context.js';
import { allGenericParameters, asArgument, selfTypeOf } from './generics/requirements.js';
import { sameType } from './identity.js';
import { printType } from './print.js';
import type { ResolvedType } from './resolver.js';
import { suggestMemberType, suggestName } from './suggestions.js';
import { substitute, withoutDynamicSelf } from './transform.js';
import type { UnknownType } from './type.js';
import {
  ANY,
  ANY_OBJECT,
  dynamicSelfType,
  ERROR_TYPE,
  existentialType,
  isAbstract,
  memberType,
  nominalType,
  packType,
  parameterType,
  placeholderType,
  protocolType,
  type Type,
  unresolvedType,
} from './type.js';
import { missingInModule, unresolvedMember, unresolvedName } from './unresolved.js';

type Name = Ast.NamedType | Ast.MemberType;

/** Resolves `Name<Args>` and `Base.Name<Args>`. */
export class NamedTypeResolver {
  private readonly aliases = new Memo<AliasDecl, Type>();

  constructor(private readonly types: TypeContext) {}

  resolve(syntax: Name, scope: Scope): ResolvedType {
    return syntax.kind === 'NamedType' ? this.unqualified(syntax, scope) : this.qualified(syntax, scope);
  }

  /** What an alias stands for, in terms of the generic parameters in its scope. */
  aliasedType(alias: AliasDecl): Type {
    if (this.aliases.isUnderway(alias))
      this.types.reporterAt(alias.scope).report(alias.scope, alias.at, 'circular-alias', alias.name);
    return this.aliases.get(
      alias,
      () => this.types.resolver.resolve(alias.node.type, alias.signatureScope),
      ERROR_TYPE,
    );
  }

  /** The type that a declaration names as a member of `base`. Generic arguments that are not given are placeholders. */
  typeOfDecl(decl: TypeDecl, base: Type | null, args: readonly Type[] | null = null): Type {
    if (decl.kind === 'generic-parameter') return parameterType(decl);
    if (decl.kind === 'associated-type') return base ? memberType(base, decl.name) : ERROR_TYPE;
    if (decl.kind === 'nominal' && isProtocol(decl)) return protocolWithArguments(decl, args);
    const substitution =
      base && decl.owner
        ? this.types.members.contextSubstitution(base, decl.owner)
        : new Map<GenericParameterDecl, Type>();
    const given = args && groupPack(decl.genericParameters, args);
    for (const [index, parameter] of decl.genericParameters.entries())
      substitution.set(parameter, given?.[index] ?? placeholderType(parameter));
    if (decl.kind === 'nominal')
      return nominalType(
        decl,
        allGenericParameters(decl).map((parameter) => substitution.get(parameter) ?? asArgument(parameter)),
      );
    const aliased = this.aliasedType(decl);
    // `typealias List = Array` passes its arguments on.
    if (args && decl.genericParameters.length === 0 && aliased.kind === 'nominal')
      return this.typeOfDecl(aliased.decl, null, args);
    return substitute(aliased, substitution);
  }

  /** Whether the declaration names a type without generic arguments of its own, as a type witness must. */
  isCompleteType(decl: Decl): decl is TypeDecl {
    // An alias that is being resolved would be reported as circular if it were asked for now.
    const isUnderway = decl.kind === 'alias' && this.aliases.isUnderway(decl);
    return isTypeDecl(decl) && (isUnderway || this.writtenParameters(decl).length === 0);
  }

  private unqualified(syntax: Ast.NamedType, scope: Scope): ResolvedType {
    const builtIn = builtInType(syntax.name, scope);
    if (builtIn) return { type: builtIn, scope, decl: null };
    const { decls, container } = this.types.program.names.types(syntax.name, scope, syntax.module);
    const unknown = decls.length === 0 ? this.missingType(syntax, scope) : this.ambiguousType(decls, syntax, scope);
    if (unknown) return this.withoutDecl(unknown, syntax, scope);
    const decl = chooseTypeDecl(decls);
    if (decl.kind === 'nominal' && !syntax.genericArguments && !isProtocol(decl) && isInside(scope, decl)) {
      return { type: selfTypeOf(decl), scope, decl };
    }
    const base = container && selfTypeOf(container);
    // In `extension P where Self: Class`, only the signature knows the class's generic arguments.
    const isOfSuperclassBound = base?.kind === 'parameter' && nominalOf(decl.owner)?.flavor === 'class';
    if (isOfSuperclassBound && decl.kind === 'alias' && decl.genericParameters.length === 0 && !syntax.genericArguments)
      return { type: memberType(base, decl.name), scope, decl };
    return this.applied(decl, base, syntax, scope);
  }

  private missingType(syntax: Ast.NamedType, scope: Scope): UnknownType {
    const { module, name } = syntax;
    if (module) return missingInModule(this.types, module, name, scope, syntax);
    // The parser reports an editor placeholder.
    const unknown = isPlaceholder(name) ? ERROR_TYPE : unresolvedName(this.types, name, scope);
    if (unknown) return unknown;
    const { fixIts } = this.types.reporterAt(scope).report(scope, syntax, 'unknown-type', name);
    fixIts.push(...suggestName(this.types, { name, at: syntax, scope }, 'type'));
    return ERROR_TYPE;
  }

  private qualified(syntax: Ast.MemberType, scope: Scope): ResolvedType {
    const { program, resolver } = this.types;
    const { name } = syntax.name;
    const module = program.names.qualifier(syntax.base, scope);
    if (module) return this.inModule(module, syntax, scope);
    const base = withoutDynamicSelf(resolver.resolve(syntax.base, scope));
    if (base.kind === 'unknown') return this.withoutDecl(base, syntax, scope);
    const isDependent = isAbstract(base) || base.kind === 'member';
    if (isDependent && !syntax.genericArguments) return { type: memberType(base, name), scope, decl: null };
    const decls = usableMembers(this.memberTypeDecls(base, name, scope), syntax.module, scope.file);
    if (decls.length > 0) return this.applied(chooseTypeDecl(decls), base, syntax, scope);
    const unknown = unresolvedMember(this.types, base, name, this.types.signatures.environmentAt(scope));
    // A generic parameter is a member only as the witness of an associated type, whose protocol we may not know.
    const mayBeWitness = base.kind === 'nominal' && (unknown !== null || base.decl.scope.file.module.isLibrary);
    if (mayBeWitness && base.decl.genericParameters.some((parameter) => parameter.name === name))
      return { type: memberType(base, name), scope, decl: null };
    if (!unknown) {
      const { fixIts } = this.types
        .reporterAt(scope)
        .report(scope, syntax.name, 'unknown-member-type', name, printType(base));
      fixIts.push(...suggestMemberType(this.types, base, { name, at: syntax.name, scope }));
    }
    return this.withoutDecl(unknown ?? ERROR_TYPE, syntax, scope);
  }

  private memberTypeDecls(base: Type, name: string, scope: Scope): TypeDecl[] {
    const { members, program, signatures } = this.types;
    const nominals = base.kind === 'nominal' ? [base.decl] : members.nominalsOf(base, signatures.environmentAt(scope));
    return program.hierarchy.members(nominals, name).filter(isTypeDecl);
  }

  private inModule(module: Module, syntax: Ast.MemberType, scope: Scope): ResolvedType {
    const { program } = this.types;
    const { name } = syntax.name;
    const [decl] = program.names.inModule(name, module, scope.file).filter(isTypeDecl);
    if (decl) return this.applied(decl, null, syntax, scope);
    if (name === 'AnyObject' && module.isBuiltIn) return { type: ANY_OBJECT, scope, decl: null };
    if (program.unresolved.mayDeclareIn(module, name))
      return this.withoutDecl(unresolvedType([module.name]), syntax, scope);
    this.types.reporterAt(scope).report(scope, syntax.name, 'unknown-member-type', name, module.name);
    return this.withoutDecl(ERROR_TYPE, syntax, scope);
  }

  /** Reports top-level types of several modules, unless they are aliases that come to the same. */
  private ambiguousType(decls: readonly TypeDecl[], syntax: Ast.NamedType, scope: Scope): UnknownType | null {
    if (decls.length < 2 || decls[0].owner) return null;
    const homes = [...new Set(decls.map((decl) => decl.scope.file.module.name))];
    if (homes.length < 2) return null;
    const [first, ...others] = decls.map((decl) => this.typeOfDecl(decl, null));
    const isSame = (other: Type): boolean =>
      first.kind === 'nominal' && other.kind === 'nominal' ? first.decl === other.decl : sameType(first, other);
    if (others.every(isSame)) return null;
    const unknown = [first, ...others].find((type) => type.kind === 'unknown');
    if (unknown) return unknown;
    const { notes } = this.types
      .reporterAt(scope)
      .report(scope, syntax, 'ambiguous-between-modules', syntax.name, homes);
    notes.push(
      ...decls.map((decl) =>
        noteAt(decl, `'${decl.name}' of the module '${decl.scope.file.module.name}' is a candidate`),
      ),
    );
    return ERROR_TYPE;
  }

  private withoutDecl(type: UnknownType, syntax: Name, scope: Scope): ResolvedType {
    for (const argument of syntax.genericArguments ?? []) this.types.resolver.resolve(argument, scope);
    return { type, scope, decl: null };
  }

  private applied(decl: TypeDecl, base: Type | null, syntax: Name, scope: Scope): ResolvedType {
    const args = syntax.genericArguments?.map((argument) => this.types.resolver.resolve(argument, scope)) ?? null;
    if (args && !this.acceptsArguments(decl, args.length)) {
      this.types
        .reporterAt(scope)
        .report(scope, syntax, 'generic-argument-count', decl.name, this.writtenParameters(decl).length, args.length);
      return { type: ERROR_TYPE, scope, decl };
    }
    return { type: this.typeOfDecl(decl, base, args), scope, decl };
  }

  private acceptsArguments(decl: TypeDecl, count: number): boolean {
    const parameters = this.writtenParameters(decl);
    if (decl.kind === 'alias' && this.aliasedType(decl).kind === 'unknown') return true;
    return parameters.some(({ specifier }) => specifier === 'each')
      ? count >= parameters.length - 1
      : count === parameters.length;
  }

  /** The parameters for which a use of the name gives arguments. */
  writtenParameters(decl: TypeDecl): readonly Ast.GenericParameter[] {
    if (decl.kind !== 'nominal' && decl.kind !== 'alias') return [];
    if (decl.kind === 'nominal' || decl.genericParameters.length > 0) return decl.node.genericParameters;
    const aliased = this.aliasedType(decl);
    const isUnbound = aliased.kind === 'nominal' && aliased.args.some(({ kind }) => kind === 'placeholder');
    return isUnbound ? aliased.decl.node.genericParameters : [];
  }
}

function builtInType(name: string, scope: Scope): Type | null {
  if (name === 'Any') return ANY;
  if (name === 'AnyObject' || name === 'class') return ANY_OBJECT;
  if (name === '_') return placeholderType(null);
  if (name !== 'Self' || !scope.container) return null;
  const self = selfTypeOf(scope.container);
  return nominalOf(scope.container)?.flavor === 'class' ? dynamicSelfType(self) : self;
}

/**
 * A type's own declaration of a name is best. Where it has none, or one for each of several constrained extensions,
 * an associated type leaves the choice until the generic arguments are known.
 */
export function chooseTypeDecl(decls: readonly TypeDecl[]): TypeDecl {
  const own = decls.filter(({ owner }) => !isProtocol(nominalOf(owner)));
  const isSettled = own.length === 1 || own[0]?.owner?.requirements.length === 0;
  if (isSettled) return own[0];
  return decls.find(({ kind }) => kind === 'associated-type') ?? decls[0];
}

/** Inside a generic type, its bare name has the type's own parameters as arguments. */
function isInside(scope: Scope, nominal: NominalDecl): boolean {
  let around = nominalOf(scope.container);
  while (around && around !== nominal) around = nominalOf(around.scope.container);
  return around === nominal;
}

function protocolWithArguments(protocol: NominalDecl, args: readonly Type[] | null): Type {
  if (!args) return protocolType(protocol);
  const pinned = protocol.node.genericParameters.map(({ name }, index) => ({ label: name.name, type: args[index] }));
  return existentialType(protocolType(protocol), pinned);
}

/** One argument for each parameter: a pack takes all that the others leave. */
function groupPack(parameters: readonly GenericParameterDecl[], args: readonly Type[]): readonly Type[] {
  const start = parameters.findIndex(({ isPack }) => isPack);
  if (start < 0) return args;
  const end = args.length - (parameters.length - start - 1);
  return [...args.slice(0, start), packType(args.slice(start, end)), ...args.slice(end)];
}
