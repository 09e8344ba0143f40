import { anonymousParameterIndex } from './binding/code-binder.js';
import { type Container, type Decl, isTypeDecl, type TypeDecl, type VariableDecl } from './declarations.js';
import type { Hierarchy } from './hierarchy.js';
import type { FileUnit, Module } from './module.js';
import type { Scope } from './scope.js';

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

  value(name: string, from: Scope): Found {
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
      if (this.hierarchy().visibleMembers(container, name).length > 0) return { kind: 'member', container, self };
      const parameter = extendedTypeParameter(container, name);
      if (parameter) return { kind: 'direct', decls: [parameter] };
      self = null;
    }
    // A closure or local function may use a variable of the enclosing body that is declared after it.
    if (upcoming && upcoming.scope.body !== from.body) return { kind: 'direct', decls: [upcoming] };
    const decls = this.global(name, from.file);
    if (decls.length > 0) return { kind: 'direct', decls };
    if (upcoming) return { kind: 'too-early', decl: upcoming };
    return this.moduleOrNothing(name, from.file);
  }

  /** Like `value`, for a name where only a type can stand. */
  types(name: string, from: Scope): FoundTypes {
    for (let scope: Scope | null = from; scope; scope = scope.parent) {
      const local = scope.declared(name).filter(isTypeDecl);
      if (local.length > 0) return { decls: local, container: null };
      const container = scope.membersOf;
      const found = container && this.typesInContainer(container, name);
      if (found) return found;
    }
    return { decls: this.global(name, from.file).filter(isTypeDecl), container: null };
  }

  private typesInContainer(container: Container, name: string): FoundTypes | null {
    const own = ownTypeParameter(container, name);
    if (own) return { decls: [own], container: null };
    const mayBeMember = container.scope.file.module.mayHaveMemberType(name);
    const decls = mayBeMember ? this.hierarchy().visibleMembers(container, name).filter(isTypeDecl) : [];
    if (decls.length > 0) return { decls, container };
    const outer = extendedTypeParameter(container, name);
    return outer ? { decls: [outer], container: null } : null;
  }

  /** Top-level declarations. The file's own module hides imported types and variables; functions overload. */
  global(name: string, file: FileUnit): readonly Decl[] {
    const own = file.module.declarations.named(name).filter((decl) => isVisibleFrom(decl, file));
    if (own.some((decl) => decl.kind !== 'function' && decl.kind !== 'macro')) return own;
    const imported = importsOf(file).flatMap(({ declarations }) => declarations.named(name));
    return own.length > 0 ? [...own, ...imported.filter(({ kind }) => kind === own[0].kind)] : imported;
  }

  module(name: string, file: FileUnit): Module | undefined {
    return [file.module, ...importsOf(file)].find((module) => module.name === name);
  }

  /** `Module.name`, which also reaches what the module imports. */
  inModule(name: string, module: Module): readonly Decl[] {
    const own = module.declarations.named(name);
    return own.length > 0 ? own : module.implicitImports.flatMap(({ declarations }) => declarations.named(name));
  }

  private moduleOrNothing(name: string, file: FileUnit): Found {
    const module = this.module(name, file);
    return module ? { kind: 'module', module } : { kind: 'none' };
  }

  private localWrapperVariable(name: string, scope: Scope): Decl[] | undefined {
    const found = this.hierarchy().implicit.wrapperVariables(name, (wrapped) => scope.visible(wrapped) ?? []);
    return found.length > 0 ? found : undefined;
  }
}

function anonymousParameter(position: number, { body }: Scope): Found {
  const isAnonymous = body?.kind === 'closure' && !body.node.signature?.parameters;
  const parameter = isAnonymous ? body.parameters[position] : undefined;
  return parameter ? { kind: 'direct', decls: [parameter] } : { kind: 'none' };
}

function declaredSelf(scope: Scope): VariableDecl | undefined {
  const decl = scope.visible('self')?.[0];
  return decl?.kind === 'variable' && decl.origin.kind === 'self' ? decl : undefined;
}

function importsOf(file: FileUnit): Module[] {
  return [...new Set([...file.imports, ...file.module.implicitImports])];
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
