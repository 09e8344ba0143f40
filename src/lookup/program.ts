import type { SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { Bindings } from './binding/bindings.js';
import { DeclarationBinder } from './binding/declaration-binder.js';
import { activeItems, type Configuration } from './configuration.js';
import { Hierarchy } from './hierarchy.js';
import type { ModuleIndex } from './library/index-format.js';
import { LibraryModule } from './library/library-module.js';
import { type ExpansionState, MacroUses, NOTHING_EXPANDED } from './macro-uses.js';
import type { FileUnit, Module } from './module.js';
import { NameLookup } from './name-lookup.js';
import { OperatorTable } from './operators.js';
import { Scope } from './scope.js';
import { SourceModule } from './source-module.js';

const CORE_MODULE = 'Swift';
const IMPLICIT_IMPORTS = [CORE_MODULE, '_Concurrency', '_StringProcessing'];
/** Of these the library declares a part, so a name that is not found may still be theirs. */
const PARTLY_DECLARED = new Set(['Foundation', 'Glibc']);

export interface ParsedFile {
  readonly source: SourceText;
  readonly ast: Ast.SourceFile;
}

export interface ProgramFile extends FileUnit, ParsedFile {}

export interface UnknownImport {
  readonly file: FileUnit;
  readonly node: Ast.ImportDeclaration;
}

/** One module's files, bound, with the library modules that they import. */
export class Program {
  readonly bindings = new Bindings();
  readonly module = new SourceModule('main');
  readonly files: readonly ProgramFile[];
  /** The module itself, then every library that any of its files imports. */
  readonly modules: Module[] = [this.module];
  /** The imports whose declarations we do not have, or have only in part. */
  readonly unknownImports: UnknownImport[] = [];
  readonly hierarchy: Hierarchy;
  readonly names: NameLookup;
  readonly operators: OperatorTable;
  readonly macros: MacroUses;
  readonly core: Module;
  private readonly binder: DeclarationBinder;
  private readonly libraries = new Map<string, LibraryModule>();

  constructor(
    files: readonly ParsedFile[],
    private readonly indexes: readonly ModuleIndex[],
    readonly configuration: Configuration,
    expansionState: ExpansionState = NOTHING_EXPANDED,
  ) {
    this.macros = new MacroUses(this, expansionState);
    this.binder = new DeclarationBinder(this.bindings, configuration);
    this.module.implicitImports.push(...IMPLICIT_IMPORTS.flatMap((name) => this.importLibrary(name)));
    [this.core] = this.module.implicitImports;
    this.names = new NameLookup(() => this.hierarchy);
    this.hierarchy = new Hierarchy(this.modules, this.names, this.binder);
    this.operators = new OperatorTable(this.modules);
    this.files = files.map((file) => this.bindFile(file));
    this.hierarchy.bindExtensions(this.module);
  }

  /** Whether something that is not found might be declared where we cannot see it. */
  get hasUnknownImports(): boolean {
    return this.unknownImports.length > 0;
  }

  /** Whether the file may have top-level code: a lone file, or `main.swift`. */
  isScript(file: FileUnit): boolean {
    return this.files.length === 1 || /(^|[/\\])main\.swift$/.test(file.source.name);
  }

  active<Item extends { kind: string }>(items: readonly Item[]): ReturnType<typeof activeItems<Item>> {
    return activeItems(items, this.configuration);
  }

  librarySource(name: string): SourceText | undefined {
    return [...this.libraries.values()].find(({ sources }) => sources.has(name))?.sources.get(name);
  }

  private bindFile({ source, ast }: ParsedFile): ProgramFile {
    const file: ProgramFile = { source, ast, module: this.module, imports: [] };
    for (const node of this.active(ast.statements)) {
      if (node.kind !== 'ImportDeclaration' || node.path.length === 0) continue;
      const imported = this.importLibrary(node.path[0].name);
      file.imports.push(...imported);
      if (imported.length === 0 || PARTLY_DECLARED.has(node.path[0].name)) this.unknownImports.push({ file, node });
    }
    this.binder.code.bindFile(ast, Scope.ofFile(file), this.module.declarations);
    return file;
  }

  /** The library of that name and those that it imports, or nothing if we have none. */
  private importLibrary(name: string): Module[] {
    const index = this.indexes.find((candidate) => candidate.name === name);
    if (!index) return [];
    let library = this.libraries.get(name);
    if (!library) {
      library = new LibraryModule(index, this.binder);
      this.libraries.set(name, library);
      this.modules.push(library);
      const imports = name === CORE_MODULE ? [] : [...IMPLICIT_IMPORTS, ...index.imports];
      const imported = new Set(imports.flatMap((other) => (other === name ? [] : this.importLibrary(other))));
      imported.delete(library);
      library.implicitImports.push(...imported);
    }
    return [library, ...library.implicitImports];
  }
}
