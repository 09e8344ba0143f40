import type * as Ast from '../syntax/ast/index.js';
import { reachesModuleOf } from './access.js';
import {
  anonymousParameterIndex,
  type Container,
  type Decl,
  isProtocol,
  isTypeDecl,
  isValueParameter,
  nominalOf,
  type TypeDecl,
  type VariableDecl,
} from './declarations.js';
import type { Hierarchy } from './hierarchy.js';
import { exportsOf, moduleNamed } from './imports.js';
import type { FileUnit, Module } from './module.js';
import type { Scope } from './scope.js';
import { importedDecls, isOverloadable } from './shadowing.js';

/** What a bare name refers to. The innermost level that has the name hides all others. */
export type Found =
  | { readonly kind: 'direct'; readonly decls: readonly Decl[] }
  /** Members of an enclosing type. `self` is that of the method in which the name is used, if it is this type's. */
  | { readonly kind: 'member'; readonly container: Container; readonly self: VariableDecl | null }
  | { readonly kind: 'module'; readonly module: Module }
  /** A local variable that is declared further down in the same body. */
  | { readonly kind: 'too-early'; readonly decl: Decl }
  | { readonly kind: 'none' };

export interface FoundTypes {
  readonly decls: readonly TypeDecl[];
  /** The enclosing type, if they were found among its members. */
  readonly container: Container | null;
}

/** Unqualified lookup: from a scope outwards, then the module, then its imports. */
export class NameLookup {
  constructor(private readonly hierarchy: () => Hierarchy) {}

  value(name: string, from: Scope, selector: string | null = null): Found {
    if (selector) return { kind: 'direct', decls: this.selected(name, selector, from.file) };
    const position = anonymousParameterIndex(name);
    if (position !== null) return anonymousParameter(position, from);
    let self: VariableDecl | null = null;
    let upcoming: Decl | undefined;
    for (let scope: Scope | null = from; scope; scope = scope.parent) {
      const decls = scope.visible(name) ?? this.localWrapperVariable(name, scope);
      if (decls) return { kind: 'direct', decls };
      upcoming ??= scope.upcoming(name);
      self = declaredSelf(scope) ?? self;
      const container = scope.membersOf;
      if (!container) continue;
      const own = ownTypeParameter(container, name);
      if (own && isValueParameter(own)) return { kind: 'direct', decls: [own] };
      if (this.membersNamed(container, name, from.file).length > 0) return { kind: 'member', container, self };
      const parameter = extendedTypeParameter(container, name);
      if (parameter) return { kind: 'direct', decls: [parameter] };
      self = null;
    }
    // A closure or local function may use a variable of the enclosing body that is declared after it.
    if (upcoming && upcoming.scope.local !== from.local) return { kind: 'direct', decls: [upcoming] };
    const decls = this.global(name, from.file);
    if (decls.length > 0) return { kind: 'direct', decls };
    if (upcoming) return { kind: 'too-early', decl: upcoming };
    return this.moduleOrNothing(name, from.file);
  }

  /**
   * Like `value`, for a name where only a type can stand. What a concrete type has only from its protocols, such as an
   * inferred associated type, comes after everything around that type.
   */
  types(name: string, from: Scope, selector: string | null = null): FoundTypes {
    if (selector) return { decls: this.selected(name, selector, from.file).filter(isTypeDecl), container: null };
    let fromProtocols: FoundTypes | null = null;
    for (let scope: Scope | null = from; scope; scope = scope.parent) {
      const local = scope.declared(name).filter(isTypeDecl);
      if (local.length > 0) return { decls: local, container: null };
      const container = scope.membersOf;
      if (!container) continue;
      const own = ownTypeParameter(container, name);
      if (own) return { decls: [own], container: null };
      const decls = this.memberTypes(container, name);
      if (decls.length > 0 && !areOnlyFromProtocols(decls, container)) return { decls, container };
      if (decls.length > 0) fromProtocols ??= { decls, container };
      const outer = extendedTypeParameter(container, name);
      if (outer) return { decls: [outer], container: null };
    }
    const decls = this.global(name, from.file).filter(isTypeDecl);
    return decls.length === 0 && fromProtocols ? fromProtocols : { decls, container: null };
  }

  private memberTypes(container: Container, name: string): TypeDecl[] {
    const { file } = container.scope;
    return file.module.mayHaveMemberType(name) ? this.membersNamed(container, name, file).filter(isTypeDecl) : [];
  }

  /** Top-level declarations. The file's own module hides imported types and variables; functions overload. */
  global(name: string, file: FileUnit): readonly Decl[] {
    const own = file.module.declarations.named(name).filter((decl) => isVisibleFrom(decl, file));
    if (own.some((decl) => !isOverloadable(decl))) return own;
    const imported = importedDecls(name, file);
    return own.length > 0 ? [...own, ...imported.filter(({ kind }) => kind === own[0].kind)] : imported;
  }

  /** A module of which we know nothing is not found, since it may have a type of its own name. */
  module(name: string, file: FileUnit): Module | undefined {
    const module = moduleNamed(name, file);
    return module?.extent === 'nothing' ? undefined : module;
  }

  /** The module that the `A` of the type `A.B` names. A type hides a module, except in an interface, which means modules. */
  qualifier(syntax: Ast.TypeSyntax, from: Scope): Module | undefined {
    if (syntax.kind !== 'NamedType' || syntax.module) return undefined;
    const module = this.module(syntax.name, from.file);
    if (!module || from.file.module.isLibrary) return module;
    return this.types(syntax.name, from).decls.length === 0 ? module : undefined;
  }

  /** `Module.name`, which also reaches what the module exports. */
  inModule(name: string, module: Module, file: FileUnit): readonly Decl[] {
    const declaredIn = ({ declarations }: Module): Decl[] =>
      declarations.named(name).filter((decl) => isVisibleFrom(decl, file) && reachesModuleOf(file, decl));
    const own = declaredIn(module);
    return own.length > 0 ? own : exportsOf(module).flatMap(declaredIn);
  }

  /** `Module::name`, which no local declaration or member can hide. */
  private selected(name: string, selector: string, file: FileUnit): readonly Decl[] {
    const module = moduleNamed(selector, file);
    return module ? this.inModule(name, module, file) : [];
  }

  /** The members that the file can access. Another module's internal members shadow nothing. */
  private membersNamed(container: Container, name: string, file: FileUnit): readonly Decl[] {
    return this.hierarchy()
      .visibleMembers(container, name)
      .filter((decl) => reachesModuleOf(file, decl));
  }

  private moduleOrNothing(name: string, file: FileUnit): Found {
    const module = this.module(name, file);
    return module ? { kind: 'module', module } : { kind: 'none' };
  }

  private localWrapperVariable(name: string, scope: Scope): Decl[] | undefined {
    if (name[0] !== '_' && name[0] !== '$') return undefined;
    const found = this.hierarchy().implicit.wrapperVariables(name, (wrapped) => scope.visible(wrapped) ?? []);
    return found.length > 0 ? found : undefined;
  }
}

/** The library's text leaves out the aliases that an interface would spell, so there these count as the type's own. */
function areOnlyFromProtocols(decls: readonly TypeDecl[], container: Container): boolean {
  if (isProtocol(nominalOf(container)) || container.scope.file.module.isBuiltIn) return false;
  return decls.every(({ owner }) => isProtocol(nominalOf(owner)));
}

function anonymousParameter(position: number, { local }: Scope): Found {
  const isAnonymous = local?.kind === 'closure' && !local.node.signature?.parameters;
  const parameter = isAnonymous ? local.parameters[position] : undefined;
  return parameter ? { kind: 'direct', decls: [parameter] } : { kind: 'none' };
}

function declaredSelf(scope: Scope): VariableDecl | undefined {
  const decl = scope.visible('self')?.[0];
  return decl?.kind === 'variable' && decl.origin.kind === 'self' ? decl : undefined;
}

function isVisibleFrom(decl: Decl, file: FileUnit): boolean {
  const isFileLocal = decl.modifiers.some(
    ({ name, detail }) => !detail && (name === 'private' || name === 'fileprivate'),
  );
  return !isFileLocal || decl.scope.file === file;
}

/** A container, and for an extension the types in which the extended type is nested. */
function withTypesAround(container: Container): Container[] {
  const outer = container.kind === 'extension' ? container.extended?.owner : null;
  if (!outer) return [container];
  const further = outer.kind === 'nominal' ? outer.owner : null;
  return [container, ...withTypesAround(outer), ...(further ? withTypesAround(further) : [])];
}

function ownTypeParameter(container: Container, name: string): TypeDecl | undefined {
  const nominal = container.kind === 'extension' ? container.extended : container;
  return nominal?.genericParameters.find((parameter) => parameter.name === name);
}

/** `extension Outer.Inner` sees the generic parameters of `Outer`, though not its members. */
function extendedTypeParameter(container: Container, name: string): TypeDecl | undefined {
  return container.kind === 'extension'
    ? withTypesAround(container).flatMap((each) => ownTypeParameter(each, name) ?? [])[0]
    : undefined;
}
