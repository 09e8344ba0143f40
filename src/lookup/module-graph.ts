import type { Note } from '../diagnostics/diagnostic.js';
import type { SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Binder } from './binding/binder.js';
import { activeItems, type Configuration } from './configuration.js';
import { type ImportRequest, requestOf } from './imports.js';
import { emptyIndex, type ModuleIndex } from './library/index-format.js';
import { LibraryModule } from './library/library-module.js';
import type { Extent, FileUnit, Import, Module } from './module.js';
import { IMPLICIT_IMPORTS } from './shadowing.js';
import { SourceModule } from './source-module.js';

export interface ParsedFile {
  readonly source: SourceText;
  readonly ast: Ast.SourceFile;
}

export interface WrittenImport extends Import {
  readonly node: Ast.ImportDeclaration;
}

export interface ProgramFile extends FileUnit {
  readonly ast: Ast.SourceFile;
  readonly imports: readonly WrittenImport[];
}

export interface SourceDefinition {
  readonly kind: 'source';
  /** Null for loose files, which need not be all of their module. */
  readonly name: string | null;
  readonly packageName: string | null;
  readonly files: readonly ParsedFile[];
  readonly configuration: Configuration;
}

export interface LibraryDefinition {
  readonly kind: 'library';
  readonly index: ModuleIndex;
  readonly isBuiltIn: boolean;
  readonly extent: Extent;
}

/** An interface that is there, but cannot be used. */
export interface BrokenDefinition {
  readonly kind: 'broken';
  readonly cause: string;
  readonly place: { readonly source: SourceText; readonly note: Note } | null;
}

export type ModuleDefinition = SourceDefinition | LibraryDefinition | BrokenDefinition;

/** Undefined for a module of which we know nothing. */
export type ModuleFinder = (name: string) => ModuleDefinition | undefined;

const UNNAMED = 'main';

export function importDeclarationsOf({ ast }: ParsedFile, configuration: Configuration): Ast.ImportDeclaration[] {
  return activeItems(ast.statements, configuration)
    .filter((node) => node.kind === 'ImportDeclaration')
    .filter(({ path }) => path.length > 0 && path[0].name !== '');
}

/** A module and all that it imports, however indirectly. Each is found when an import first names it. */
export class ModuleGraph {
  readonly main: SourceModule;
  /** The main one first. A module that is unknown or broken is here too, and declares nothing. */
  readonly modules: Module[] = [];
  /** The files of the source modules, each module after those that it imports. */
  readonly sources = new Map<SourceModule, ProgramFile[]>();
  readonly broken = new Map<Module, BrokenDefinition>();
  private readonly byName = new Map<string, Module>();

  constructor(
    main: SourceDefinition,
    private readonly find: ModuleFinder,
    private readonly binder: Binder,
    private readonly configuration: Configuration,
  ) {
    this.main = this.addSource(main);
  }

  private load(name: string): Module {
    const loaded = this.byName.get(name);
    if (loaded) return loaded;
    const definition = this.find(name);
    if (definition?.kind === 'source') return this.addSource(definition);
    if (definition?.kind === 'library') return this.addLibrary(definition);
    const unknown = this.unknownModule(name);
    this.byName.set(name, unknown);
    if (definition) this.broken.set(unknown, definition);
    return unknown;
  }

  private addSource({ name, packageName, files, configuration }: SourceDefinition): SourceModule {
    const module = new SourceModule(name ?? UNNAMED, packageName, configuration);
    this.add(module);
    const resolved = files.map((file): ProgramFile => {
      const imports = importDeclarationsOf(file, this.configuration).map((node) => ({
        ...this.resolve(requestOf(node), module),
        node,
      }));
      module.imports.push(...imports.filter(({ isExported }) => isExported));
      return { source: file.source, ast: file.ast, module, imports };
    });
    this.sources.set(module, resolved);
    return module;
  }

  private addLibrary({ index, isBuiltIn, extent }: LibraryDefinition): Module {
    const module = new LibraryModule(index, this.binder, isBuiltIn, extent, this.configuration.compilerVersion);
    this.add(module);
    module.imports.push(...index.imports.map((request) => this.resolve(request, module)));
    return module;
  }

  private add(module: Module): void {
    this.modules.push(module);
    // A folder may happen to have the name of a standard module.
    if (module.isBuiltIn || !IMPLICIT_IMPORTS.includes(module.name)) this.byName.set(module.name, module);
    if (module.isBuiltIn && module.name === IMPLICIT_IMPORTS[0]) return;
    for (const name of IMPLICIT_IMPORTS) {
      if (module.isBuiltIn && name === module.name) continue;
      module.imports.push(this.resolve({ name, isExported: false, isTestable: false, only: null }, module));
    }
  }

  private resolve({ name, ...manner }: ImportRequest, importer: Module): Import {
    const found = this.load(name);
    // A module that imports its own name means the C module that it is built upon.
    const module = found === importer ? this.unknownModule(name) : found;
    importer.dependencies.add(module);
    return { ...manner, module };
  }

  private unknownModule(name: string): Module {
    const module = new LibraryModule(
      emptyIndex(name),
      this.binder,
      false,
      'nothing',
      this.configuration.compilerVersion,
    );
    this.modules.push(module);
    return module;
  }
}
