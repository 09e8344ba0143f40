// Name lookup: modules, declarations, scopes, and what each name can refer to.
//
// A `Program` binds a module's declarations when it is made, and the code of a body when `bind` asks for it.
//
// - Lookup needs no types. `Hierarchy` follows inheritance by declarations alone, so type resolution can build on it.
// - Trees do not change: scopes and declarations are kept in `Bindings`, and each body has its own.
// - A library declaration is parsed only when it is looked up.
//
// In the Swift compiler this is `lib/AST/ASTScope.cpp`, `UnqualifiedLookup.cpp` and `NameLookup.cpp`.

import type { SourceText } from '../source/source-text.js';
import { Binder } from './binding/binder.js';
import type { Bindings } from './binding/bindings.js';
import type { Body } from './body.js';
import { activeItems, type Configuration } from './configuration.js';
import type { Decl } from './declarations.js';
import { Hierarchy } from './hierarchy.js';
import { isImported, visibleImports } from './imports.js';
import { LibraryModule } from './library/library-module.js';
import { type ExpansionState, MacroUses, NOTHING_EXPANDED } from './macro-uses.js';
import type { FileUnit, Module } from './module.js';
import {
  type BrokenDefinition,
  type ModuleFinder,
  ModuleGraph,
  type ProgramFile,
  type SourceDefinition,
} from './module-graph.js';
import { NameLookup } from './name-lookup.js';
import { OperatorTable, VECTOR_PREFIX } from './operators.js';
import type { SourceModule } from './source-module.js';
import { UnresolvedImports } from './unresolved-imports.js';

export type { ProgramFile };

export interface ProgramOptions {
  readonly findModule: ModuleFinder;
  readonly expansionState?: ExpansionState;
  /** Whether a file can use only the members of the modules that it imports itself. */
  readonly memberImportVisibility?: boolean;
}

/** One module's files with their declarations bound, and the modules that they import. */
export class Program {
  readonly configuration: Configuration;
  readonly module: SourceModule;
  readonly files: readonly ProgramFile[];
  /** The module itself, then every other that it imports, however indirectly, and of which we know anything. */
  readonly modules: readonly Module[];
  readonly brokenModules: ReadonlyMap<Module, BrokenDefinition>;
  readonly hierarchy: Hierarchy;
  readonly names: NameLookup;
  readonly operators: OperatorTable;
  readonly macros: MacroUses;
  readonly unresolved: UnresolvedImports;
  private readonly memberImportVisibility: boolean;
  private readonly binder: Binder;
  private readonly bodies = new Map<FileUnit, readonly Body[]>();

  constructor(main: SourceDefinition, options: ProgramOptions) {
    const { configuration } = main;
    const { findModule, expansionState = NOTHING_EXPANDED } = options;
    const binder = new Binder(configuration);
    this.binder = binder;
    const graph = new ModuleGraph(main, findModule, binder, configuration);
    this.configuration = configuration;
    this.memberImportVisibility = options.memberImportVisibility ?? false;
    this.module = graph.main;
    this.files = graph.sources.get(graph.main) ?? [];
    this.modules = graph.modules.filter(({ extent }) => extent !== 'nothing');
    this.brokenModules = graph.broken;
    this.names = new NameLookup(() => this.hierarchy);
    this.hierarchy = new Hierarchy(this.modules, this.names, binder.declarations);
    this.operators = new OperatorTable(this.modules, mayUseVectors(graph));
    this.macros = new MacroUses(this, this.bodies, expansionState);
    this.unresolved = new UnresolvedImports(this.files, main.name !== null, this.names, this.hierarchy, configuration);
    for (const file of [...graph.sources.values()].flat()) this.bodies.set(file, binder.bindFile(file));
    for (const module of graph.sources.keys()) this.hierarchy.bindExtensions(module);
  }

  /** The table of the declarations outside all bodies. */
  get declarations(): Bindings {
    return this.binder.bindings;
  }

  /** In the order of the text, with a type before its members. */
  bodiesOf(file: FileUnit): readonly Body[] {
    return this.bodies.get(file) ?? [];
  }

  /** The body that declares it, locally or not. Undefined for an implicit member. */
  bodyOf(decl: Decl): Body | undefined {
    const { bindings, generic } = decl.scope;
    if (bindings.body) return bindings.body;
    const parameter = decl.kind === 'variable' && decl.origin.kind === 'parameter' ? decl.origin : null;
    // A parameter of a memberwise initializer goes with its property.
    return this.binder.declarations.bodies.get((parameter && (parameter.property ?? generic)) ?? decl);
  }

  bind(body: Body): Bindings {
    return this.binder.bindBody(body);
  }

  /** Whether something that is not found might be declared where we cannot see it. `unresolved` can say what. */
  get hasUnresolvedImports(): boolean {
    return this.unresolved.imports.length > 0;
  }

  /** Whether the file has to import a module in order to use its members, and does not. */
  lacksImportOf(module: Module, file: FileUnit): boolean {
    // Our library does not divide its declarations among modules exactly as a toolchain does.
    const isRequired =
      this.memberImportVisibility || (!module.isBuiltIn && this.configuration.hasFeature('MemberImportVisibility'));
    if (!isRequired || file.module !== this.module || isImported(module, file)) return false;
    // An unknown module may export it.
    return this.memberImportVisibility || visibleImports(file).every((each) => each.module.extent !== 'nothing');
  }

  /** Whether the file may have top-level code: a lone file, or `main.swift`. */
  isScript(file: FileUnit): boolean {
    return file.module === this.module && (this.files.length === 1 || /(^|[/\\])main\.swift$/.test(file.source.name));
  }

  active<Item extends { kind: string }>(items: readonly Item[]): ReturnType<typeof activeItems<Item>> {
    return activeItems(items, this.configuration);
  }

  librarySource(name: string): SourceText | undefined {
    const read = this.modules.flatMap((module) => (module instanceof LibraryModule && module.sources.get(name)) || []);
    const broken = [...this.brokenModules.values()].flatMap(({ place }) => place?.source ?? []);
    return [...read, ...broken].find((source) => source.name === name);
  }
}

/** A vector's type has to be named somewhere: in the sources, or in an interface. */
function mayUseVectors({ modules, sources }: ModuleGraph): boolean {
  if (modules.some(({ isLibrary, isBuiltIn, extent }) => isLibrary && !isBuiltIn && extent !== 'nothing')) return true;
  return [...sources.values()].flat().some(({ source }) => source.text.includes(VECTOR_PREFIX));
}
