import type { LoadedGrammar } from '../syntax/index.js';
import { DeclaredMacros } from './declared/table.js';
import { FileExpansionState } from './expansion-state.js';
import { FileExpansion, type Macros } from './file-expansion.js';
import { FreshNames } from './fresh-names.js';
import type { Parsed, PreparedFile, PreparedModule, SnapshotBinder } from './module.js';
import type { Registry } from './registry.js';
import { copyOfFile, NO_TYPES, type SnapshotHost, SnapshotTypes } from './snapshot.js';

/**
 * Expands the files of some modules. The first pass postpones each rewrite that asks for types, because those may
 * depend on what any other macro declares. Only the files with such a rewrite get a second pass.
 */
export class ModuleExpansion {
  private readonly macros: Macros;
  private readonly waiting = new Map<Parsed, FileExpansion>();
  /** For a file that is waiting, its snapshot. */
  private readonly prepared = new Map<Parsed, PreparedFile>();
  private readonly incomplete = new Set<Parsed>();

  constructor(
    private readonly modules: readonly (readonly Parsed[])[],
    private readonly grammar: LoadedGrammar,
    registry: Registry,
    private readonly bind: SnapshotBinder,
  ) {
    const files = modules.flat();
    const trees = files.map(({ ast }) => ast);
    const names = new FreshNames(files.map(({ source }) => source.text));
    this.macros = { registry, declared: new DeclaredMacros(trees, registry), names };
  }

  run(): PreparedModule[] {
    for (const file of this.modules.flat()) {
      const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
      const state = new FileExpansionState(file.source, file.ast, errors, this.grammar);
      const expansion = new FileExpansion(state, this.macros);
      if (expansion.expand(NO_TYPES, 'postpone')) this.waiting.set(file, expansion);
      else this.finish(file, expansion);
    }
    for (const [file, expansion] of this.waiting) {
      expansion.expand(new SnapshotTypes(expansion.state, this.hostFor(file)), 'postpone');
      this.finish(file, expansion);
    }
    return this.preparedModules((file) => this.preparedFile(file));
  }

  private finish(file: Parsed, expansion: FileExpansion): void {
    this.prepared.set(file, expansion.finish(file.diagnostics));
    this.waiting.delete(file);
    if (expansion.state.mayLackDeclarations) this.incomplete.add(file);
  }

  private hostFor(asking: Parsed): SnapshotHost {
    return {
      finish: (copy, types) => {
        // A snapshot takes no names from the real expansion.
        const expansion = new FileExpansion(copy, { ...this.macros, names: this.macros.names.fork() });
        expansion.expand(types, 'skip');
        return expansion.finish([]);
      },
      bind: (snapshot) => {
        const modules = this.preparedModules((file) => (file === asking ? snapshot : this.preparedFile(file)));
        return this.bind(modules, snapshot);
      },
    };
  }

  private preparedFile(file: Parsed): PreparedFile {
    const waiting = this.waiting.get(file);
    if (waiting && !this.prepared.has(file))
      this.prepared.set(file, this.hostFor(file).finish(copyOfFile(waiting.state, new Set()).copy, NO_TYPES));
    const prepared = this.prepared.get(file);
    if (!prepared) throw new Error(`'${file.source.name}' has not been expanded`);
    return prepared;
  }

  private preparedModules(prepare: (file: Parsed) => PreparedFile): PreparedModule[] {
    return this.modules.map((files) => ({
      files: files.map(prepare),
      expandedMacros: this.macros.declared.names,
      mayLackDeclarations: files.some((file) => this.incomplete.has(file)),
    }));
  }
}
