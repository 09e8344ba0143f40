import type { SourceText } from '../source/source-text.js';
import { Bindings } from './binding/bindings.js';
import { DeclarationBinder } from './binding/declaration-binder.js';
import { activeItems, type Configuration } from './configuration.js';
import { Hierarchy } from './hierarchy.js';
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
import { OperatorTable } from './operators.js';
import { Scope } from './scope.js';
import type { SourceModule } from './source-module.js';
import { UnresolvedImports } from './unresolved-imports.js';

export type { ProgramFile };

export interface ProgramOptions {
  readonly configuration: Configuration;
  readonly findModule: ModuleFinder;
  readonly expansionState?: ExpansionState;
  /** Whether a file can use only the members of the modules that it imports itself. */
  readonly memberImportVisibility?: boolean;
}

/** One module's files, bound, with the modules that they import. */
export class Program {
  readonly bindings = new Bindings();
  readonly configuration: Configuration;
  readonly memberImportVisibility: boolean;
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

  constructor(main: SourceDefinition, options: ProgramOptions) {
    const { configuration, findModule, expansionState = NOTHING_EXPANDED } = options;
    const binder = new DeclarationBinder(this.bindings, configuration);
    const graph = new ModuleGraph(main, findModule, binder, configuration);
    this.configuration = configuration;
    this.memberImportVisibility = options.memberImportVisibility ?? false;
    this.module = graph.main;
    this.files = graph.sources.get(graph.main) ?? [];
    this.modules = graph.modules.filter(({ extent }) => extent !== 'nothing');
    this.brokenModules = graph.broken;
    this.names = new NameLookup(() => this.hierarchy);
    this.hierarchy = new Hierarchy(this.modules, this.names, binder);
    this.operators = new OperatorTable(this.modules);
    this.macros = new MacroUses(this, expansionState);
    this.unresolved = new UnresolvedImports(this.files, main.name !== null, this.names, this.hierarchy, configuration);
    for (const [module, files] of graph.sources) {
      for (const file of files) binder.code.bindFile(file.ast, Scope.ofFile(file), module.declarations);
    }
    for (const module of graph.sources.keys()) this.hierarchy.bindExtensions(module);
  }

  /** Whether something that is not found might be declared where we cannot see it. `unknowns` can say what. */
  get hasUnresolvedImports(): boolean {
    return this.unresolved.imports.length > 0;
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
