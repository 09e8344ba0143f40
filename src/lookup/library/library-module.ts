import { DeclarationText, type SourceText } from '../../source/source-text.js';
import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { parse } from '../../syntax/parse.js';
import type { Binder } from '../binding/binder.js';
import type { Version } from '../configuration.js';
import { DeclTable, type LazyDecls } from '../decl-table.js';
import {
  type Container,
  type Decl,
  type ExtensionDecl,
  type NominalDecl,
  nominalOf,
  qualifiedName,
} from '../declarations.js';
import { withDependencies } from '../imports.js';
import { Memo } from '../memo.js';
import type { Extent, Import, Module, OperandTest, UndeclaredNames } from '../module.js';
import { Scope } from '../scope.js';
import {
  type DeclarationsByName,
  entriesNamed,
  type IndexedDeclaration,
  isInRelease,
  type ModuleIndex,
} from './index-format.js';
import { NameList } from './name-list.js';

interface ParsedEntry {
  readonly source: SourceText;
  readonly node: Ast.Declaration;
}

/** Trees never change, so all runs in a process share them. Declarations are made anew, as user code extends them. */
const parsedEntries = new WeakMap<IndexedDeclaration, ParsedEntry>();

/** A module that is read from its index one declaration at a time. Each declaration is a text of its own. */
export class LibraryModule implements Module {
  readonly name: string;
  readonly isLibrary = true;
  readonly packageName = null;
  readonly undeclared: UndeclaredNames | null;
  readonly declarations = new DeclTable();
  readonly imports: Import[] = [];
  readonly dependencies = new Set<Module>();
  /** The texts that have been read, by name, for notes that show a declaration. */
  readonly sources = new Map<string, SourceText>();
  private readonly memberTypeNames: ReadonlySet<string>;
  private readonly nominals = new Memo<string, NominalDecl | null>();
  private readonly extensions = new Map<NominalDecl, ExtensionDecl[]>();
  private readonly memberEntries = new Map<Container, DeclarationsByName>();
  private reached: readonly Module[] | undefined;

  constructor(
    private readonly index: ModuleIndex,
    private readonly binder: Binder,
    readonly isBuiltIn: boolean,
    readonly extent: Extent,
    private readonly compilerVersion: Version,
  ) {
    const { rest } = index;
    this.undeclared =
      rest && extent === 'part' ? { linux: new NameList(rest.linux), apple: new NameList(rest.apple) } : null;
    this.name = index.name;
    this.memberTypeNames = new Set(index.memberTypeNames);
    this.declarations.loadFrom(this.lazyTable(index.declarations, null));
  }

  extensionsOf(nominal: NominalDecl): readonly ExtensionDecl[] {
    let extensions = this.extensions.get(nominal);
    if (!extensions) {
      const path = qualifiedName(nominal);
      const root = outermostOf(nominal);
      extensions = this.entries(this.index.extensions, path)
        .filter(({ qualifier }) => this.typeNamed(root.name, qualifier) === root)
        .flatMap((entry, position) => this.load(entry, `${path} (extension ${position + 1})`, null))
        .filter((decl) => decl.kind === 'extension');
      for (const extension of extensions) extension.extended = nominal;
      this.extensions.set(nominal, extensions);
    }
    return extensions;
  }

  mayHaveMemberType(name: string): boolean {
    return this.reach.some((module) => !(module instanceof LibraryModule) || module.memberTypeNames.has(name));
  }

  operatorContainers(name: string, mayBe: OperandTest): readonly Container[] {
    const owners = entriesNamed(this.index.operatorOwners, name).filter(({ path, ownOperands }) =>
      ownOperands.every((position) => mayBe(position, path)),
    );
    return [...new Set(owners.map(({ path }) => path))].flatMap((path): readonly Container[] => {
      const nominal = this.nominals.get(path, () => this.nominalAt(path.split('.')) ?? null);
      if (!nominal) return [];
      return nominal.scope.file.module === this ? [nominal, ...this.extensionsOf(nominal)] : this.extensionsOf(nominal);
    });
  }

  operators(name: string): readonly Ast.OperatorDeclaration[] {
    return this.nodes(this.index.operators, name).filter((node) => node.kind === 'OperatorDeclaration');
  }

  precedenceGroup(name: string): Ast.PrecedenceGroupDeclaration | undefined {
    return this.nodes(this.index.precedenceGroups, name).find((node) => node.kind === 'PrecedenceGroupDeclaration');
  }

  precedenceGroups(): readonly Ast.PrecedenceGroupDeclaration[] {
    return Object.keys(this.index.precedenceGroups).flatMap((name) => this.precedenceGroup(name) ?? []);
  }

  private nodes(table: DeclarationsByName, name: string): Ast.Declaration[] {
    return this.entries(table, name).map((entry) => parseEntry(entry, `${this.name}.${name}`).node);
  }

  private entries(table: DeclarationsByName, name: string): IndexedDeclaration[] {
    return entriesNamed(table, name).filter((entry) => isInRelease(entry, this.compilerVersion));
  }

  /** The module itself, then all that it imports, however indirectly. */
  private get reach(): readonly Module[] {
    this.reached ??= withDependencies(this);
    return this.reached;
  }

  /** The built-in modules are not divided quite as the real ones are, so any of them may stand in for the qualifier. */
  private typeNamed(name: string, qualifier?: string): NominalDecl | undefined {
    const searched = qualifier
      ? [
          ...this.reach.filter((module) => module.name === qualifier),
          ...this.reach.filter(({ isBuiltIn }) => isBuiltIn),
        ]
      : this.reach;
    return searched.flatMap(({ declarations }) => declarations.named(name)).find((decl) => decl.kind === 'nominal');
  }

  private nominalAt([root, ...nested]: readonly string[]): NominalDecl | undefined {
    let nominal = this.typeNamed(root);
    for (const name of nested) {
      const parent = nominal;
      if (!parent) break;
      const containers = [parent, ...this.reach.flatMap((module) => module.extensionsOf(parent))];
      nominal = containers.flatMap(({ members }) => members.named(name)).find((decl) => decl.kind === 'nominal');
    }
    return nominal;
  }

  private lazyTable(entries: DeclarationsByName, owner: Container | null): LazyDecls {
    return {
      names: () => Object.keys(entries).filter((name) => this.entries(entries, name).length > 0),
      has: (name) => Object.hasOwn(entries, name),
      load: (name) =>
        this.entries(entries, name)
          .flatMap((entry, position) => this.load(entry, this.titleOf(name, position, owner), owner))
          .filter((decl): decl is Decl => decl.kind !== 'extension' && decl.name === name),
    };
  }

  /** What a note shows as the declaration's place. Overloads are numbered through the type and all its extensions. */
  private titleOf(name: string, position: number, owner: Container | null): string {
    const nominal = nominalOf(owner);
    const containers = nominal ? [nominal, ...this.extensionsOf(nominal)] : [];
    const earlier = owner ? containers.slice(0, containers.indexOf(owner)) : [];
    const ordinal =
      earlier.flatMap((each) => entriesNamed(this.memberEntries.get(each) ?? {}, name)).length + position + 1;
    return `${nominal ? `${qualifiedName(nominal)}.` : ''}${name}${ordinal > 1 ? ` (overload ${ordinal})` : ''}`;
  }

  private load(entry: IndexedDeclaration, title: string, owner: Container | null): readonly (Decl | ExtensionDecl)[] {
    const { source, node } = parseEntry(entry, `${this.name}.${title}`);
    this.sources.set(source.name, source);
    const file = { source, module: this, imports: [] };
    const scope = owner ? owner.memberScope.copy({ file }) : Scope.ofFile(file, this.binder.bindings);
    const { decls } = this.binder.declarations.bind(node, scope);
    for (const decl of decls) {
      if (!entry.members || !('members' in decl)) continue;
      this.memberEntries.set(decl, entry.members);
      decl.members.loadFrom(this.lazyTable(entry.members, decl));
    }
    return decls;
  }
}

function outermostOf(nominal: NominalDecl): NominalDecl {
  const parent = nominalOf(nominal.owner);
  return parent ? outermostOf(parent) : nominal;
}

function parseEntry(entry: IndexedDeclaration, name: string): ParsedEntry {
  let parsed = parsedEntries.get(entry);
  if (!parsed) {
    const source = new DeclarationText(name, entry.text);
    const { ast } = parse(source, { rule: 'Declaration' });
    if (!isDeclaration(ast as Ast.Node)) throw new Error(`the library's '${name}' is not a declaration`);
    parsed = { source, node: ast as Ast.Declaration };
    parsedEntries.set(entry, parsed);
  }
  return parsed;
}
