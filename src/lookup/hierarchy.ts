import type * as Ast from '../syntax/ast/index.js';
import type { DeclarationBinder } from './binding/declaration-binder.js';
import { CODING_KEYS } from './coding-keys.js';
import {
  type AliasDecl,
  type Container,
  type Decl,
  type ExtensionDecl,
  isProtocol,
  isTypeDecl,
  type NominalDecl,
  nominalOf,
  SUGAR,
  type TypeDecl,
} from './declarations.js';
import { ImplicitMembers } from './implicit-members.js';
import { Memo } from './memo.js';
import type { Module } from './module.js';
import type { NameLookup } from './name-lookup.js';
import type { Scope } from './scope.js';
import { usableMembers } from './shadowing.js';
import type { SourceModule } from './source-module.js';

/** One entry of an inheritance clause, as far as it names a type. */
export interface Inheritance {
  readonly container: Container;
  readonly syntax: Ast.TypeSyntax;
  readonly inherited: NominalDecl;
}

/**
 * Who extends, inherits from and conforms to whom, and lookup of members along those lines. It works on declarations
 * alone, without types, so that resolving a type can use it without going round in circles.
 */
export class Hierarchy {
  readonly implicit: ImplicitMembers;
  private readonly containers = new Memo<NominalDecl, Container[]>();
  private readonly inheritance = new Memo<NominalDecl, Inheritance[]>();
  private readonly lineages = new Memo<NominalDecl, NominalDecl[]>();
  private readonly selfBounds = new Memo<Container, NominalDecl[]>();
  private readonly aliased = new Memo<AliasDecl, NominalDecl[]>();
  private readonly memberCache = new Memo<NominalDecl, Map<string, Decl[]>>();
  private readonly ownMemberCache = new Memo<NominalDecl, Map<string, Decl[]>>();

  constructor(
    private readonly modules: readonly Module[],
    private readonly names: NameLookup,
    binder: DeclarationBinder,
  ) {
    this.implicit = new ImplicitMembers(this, binder);
  }

  /** An extension may name a type that another extension declares, so this goes on while it makes progress. */
  bindExtensions(module: SourceModule): void {
    let waiting = module.containers.filter((container): container is ExtensionDecl => container.kind === 'extension');
    for (let before = Number.POSITIVE_INFINITY; waiting.length < before; ) {
      before = waiting.length;
      const targets = waiting.map(({ node, scope }) => this.nominalsNamedBy(node.type, scope));
      for (const [index, nominals] of targets.entries()) {
        if (nominals.length === 1) module.attach(waiting[index], nominals[0]);
      }
      waiting = waiting.filter(({ extended }) => !extended);
      for (const memo of [
        this.containers,
        this.inheritance,
        this.lineages,
        this.selfBounds,
        this.aliased,
        this.ownMemberCache,
        this.memberCache,
      ])
        memo.clear();
    }
  }

  /** A type of the core library, by name. */
  coreNominal(name: string): NominalDecl | undefined {
    const found = this.modules.flatMap((module) => (module.isBuiltIn ? module.declarations.named(name) : []));
    return found.find((decl) => decl.kind === 'nominal');
  }

  /** The type's own declaration, then its extensions. */
  containersOf(nominal: NominalDecl): readonly Container[] {
    return this.containers.get(nominal, () => [
      nominal,
      ...this.modules.flatMap((module) => module.extensionsOf(nominal)),
    ]);
  }

  /** The types that a written type names, through aliases: one, or several for `A & B`. */
  nominalsNamedBy(syntax: Ast.TypeSyntax, scope: Scope): NominalDecl[] {
    switch (syntax.kind) {
      case 'CompositionType':
        return syntax.members.flatMap((member) => this.nominalsNamedBy(member, scope));
      case 'AttributedType':
        return this.nominalsNamedBy(syntax.type, scope);
      case 'ExistentialType':
        return this.nominalsNamedBy(syntax.constraint, scope);
      case 'TupleType':
        return syntax.elements.length === 1 ? this.nominalsNamedBy(syntax.elements[0].type, scope) : [];
      default: {
        const sugar = SUGAR[syntax.kind];
        const decl = sugar ? this.coreNominal(sugar) : this.typeDeclsNamedBy(syntax, scope)[0];
        if (decl?.kind === 'nominal') return [decl];
        if (decl?.kind !== 'alias') return [];
        return this.aliased.get(decl, () => this.nominalsNamedBy(decl.node.type, decl.signatureScope), []);
      }
    }
  }

  private typeDeclsNamedBy(syntax: Ast.TypeSyntax, scope: Scope): readonly TypeDecl[] {
    if (syntax.kind === 'NamedType') return this.names.types(syntax.name, scope, syntax.module).decls;
    if (syntax.kind !== 'MemberType') return [];
    const { base, name } = syntax;
    const module = this.names.qualifier(base, scope);
    if (module) return this.names.inModule(name.name, module, scope.file).filter(isTypeDecl);
    const bases = this.nominalsNamedBy(base, scope);
    const own = bases.flatMap((nominal) => this.ownMembers(nominal, name.name)).filter(isTypeDecl);
    return usableMembers(
      own.length > 0 ? own : this.members(bases, name.name).filter(isTypeDecl),
      syntax.module,
      scope.file,
    );
  }

  /** What the type and its extensions list after their colons. A protocol's `where Self: P` counts too. */
  inheritanceOf(nominal: NominalDecl): readonly Inheritance[] {
    const entriesOf = (container: Container): Inheritance[] => {
      const written = [...container.node.inherited, ...(isProtocol(container) ? constraintsOnSelf(container) : [])];
      return written.flatMap((syntax) =>
        this.nominalsNamedBy(syntax, container.signatureScope).map((inherited) => ({ container, syntax, inherited })),
      );
    };
    return this.inheritance.get(nominal, () => this.containersOf(nominal).flatMap(entriesOf), []);
  }

  superclassEntry(nominal: NominalDecl): Inheritance | undefined {
    if (nominal.flavor !== 'class' && nominal.flavor !== 'protocol') return undefined;
    return this.inheritanceOf(nominal).find(
      ({ container, inherited }) => container === nominal && inherited.flavor === 'class',
    );
  }

  /** Nearest first. If the chain is a cycle, it ends where it would repeat. */
  superclassesOf(nominal: NominalDecl): NominalDecl[] {
    const chain: NominalDecl[] = [];
    let next = this.superclassEntry(nominal)?.inherited;
    for (; next && next !== nominal && !chain.includes(next); next = this.superclassEntry(next)?.inherited)
      chain.push(next);
    return chain;
  }

  /** The protocols that the type itself adopts, by writing them or by the language's rules. */
  directProtocols(nominal: NominalDecl): NominalDecl[] {
    const written = this.inheritanceOf(nominal).map(({ inherited }) => inherited);
    return [...written.filter(isProtocol), ...this.implicit.protocols(nominal)];
  }

  /** The type, its superclasses, and every protocol of theirs, each before those that it refines. */
  lineageOf(nominal: NominalDecl): readonly NominalDecl[] {
    const compute = (): NominalDecl[] => {
      const classes = [nominal, ...this.superclassesOf(nominal)];
      const protocols = classes.flatMap((each) => this.directProtocols(each)).flatMap((each) => this.lineageOf(each));
      const lastOccurrences = [...new Set(protocols.reverse())].reverse();
      return [...new Set([...classes, ...lastOccurrences])];
    };
    return this.lineages.get(nominal, compute, [nominal]);
  }

  /** Whether `ancestor` is the type itself, a superclass, or a protocol that it has under some conditions. */
  descendsFrom(nominal: NominalDecl, ancestor: NominalDecl): boolean {
    return this.lineageOf(nominal).includes(ancestor);
  }

  /** Members of the type and its extensions, the implicit ones too, but no inherited ones. */
  ownMembers(nominal: NominalDecl, name: string): readonly Decl[] {
    const cache = this.ownMemberCache.get(nominal, () => new Map());
    let members = cache.get(name);
    if (!members) {
      const written = (wanted: string): Decl[] =>
        this.containersOf(nominal).flatMap((container) => container.members.named(wanted));
      members = [...written(name), ...this.implicit.wrapperVariables(name, written)];
      members.push(...this.implicit.genericValues(nominal, name));
      if (name === 'init') members.push(...this.implicit.initializers(nominal));
      if (name === CODING_KEYS && members.length === 0) members.push(...this.implicit.codingKeys(nominal));
      cache.set(name, members);
    }
    return members;
  }

  /** Members of these types and of all their ancestors, the more specific first. */
  members(nominals: readonly NominalDecl[], name: string): readonly Decl[] {
    if (nominals.length !== 1) return [...new Set(nominals.flatMap((nominal) => this.members([nominal], name)))];
    const [nominal] = nominals;
    const cache = this.memberCache.get(nominal, () => new Map());
    let members = cache.get(name);
    if (!members) {
      members = this.lineageOf(nominal).flatMap((each) => this.ownMembers(each, name));
      // While inheritance clauses are being resolved, a lineage may be provisional.
      if (!this.inheritance.isBusy && !this.lineages.isBusy) cache.set(name, members);
    }
    return members;
  }

  /** The members that code inside a type or extension can name without `self.`. */
  visibleMembers(container: Container, name: string): readonly Decl[] {
    const nominal = nominalOf(container);
    if (!nominal) return container.members.named(name);
    const bounds = (): NominalDecl[] =>
      constraintsOnSelf(container).flatMap((syntax) => this.nominalsNamedBy(syntax, container.scope));
    return this.members([nominal, ...this.selfBounds.get(container, bounds, [])], name);
  }
}

function constraintsOnSelf(container: Container): Ast.TypeSyntax[] {
  return container.requirements
    .filter(({ left }) => left.kind === 'NamedType' && left.name === 'Self')
    .map(({ right }) => right);
}
