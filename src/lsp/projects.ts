import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { CheckOptions } from '../driver/index.js';
import { Dependencies } from '../host/dependencies.js';
import { UsageError } from '../host/errors.js';
import { type Input, readInput } from '../host/inputs.js';
import { loadPackage, type Package, packageAbove } from '../host/packages.js';
import { isWithin } from '../host/targets.js';
import type { Project } from '../ide/analysis.js';
import { macroFilesOf } from '../macros/supervisor.js';
import { SourceText } from '../source/source-text.js';

/** A text that stays the same object until it changes, so that it is parsed once. */
interface Snapshot {
  /** The size and time of the file that it was read from. Null for an open document. */
  readonly stamp: string | null;
  readonly source: SourceText;
}

/** The name by which the checker knows a document: its path, or its URI if it has none. */
export function nameOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return uri;
  }
}

/** Finds what a document is checked with: the package around it, with open documents in place of their files. */
export class Projects {
  private readonly snapshots = new Map<string, Snapshot>();
  private readonly dependencies = new Map<string, { readonly stamp: string; readonly modules: Dependencies }>();
  private readonly shownWarnings = new Set<string>();

  constructor(
    private readonly openDocuments: () => readonly TextDocument[],
    private readonly options: CheckOptions,
    private readonly warn: (message: string) => void,
  ) {}

  of(document: TextDocument): Project {
    const name = nameOf(document.uri);
    const found = this.packageAround(name);
    const file = this.snapshotOf(document);
    if (!found?.targets.some(({ inputs }) => inputs.some((input) => input.name === name)))
      return { file, modules: [{ name: null, files: [file] }], options: this.options };
    const open = new Map(this.openDocuments().map((each) => [nameOf(each.uri), this.snapshotOf(each)]));
    open.set(name, file);
    const modules = found.targets.map((target) => ({
      ...target,
      files: target.inputs.flatMap((input) => (input.isDangling ? [] : (open.get(input.name) ?? this.read(input)))),
    }));
    const dependencies = this.dependenciesOf(found);
    return { file, modules, options: { ...this.options, dependencyOf: (module) => dependencies.moduleNamed(module) } };
  }

  /** The file's text as it was last read or edited. */
  sourceNamed(name: string): SourceText | undefined {
    const others = (): SourceText[] => [
      ...[...this.dependencies.values()].flatMap(({ modules }) => modules.sources),
      ...macroFilesOf(this.options.macros).map(({ source }) => source),
    ];
    return this.snapshots.get(name)?.source ?? others().find((source) => source.name === name);
  }

  uriOf(name: string): string {
    return this.openDocuments().find(({ uri }) => nameOf(uri) === name)?.uri ?? pathToFileURL(name).href;
  }

  forget({ uri }: TextDocument): void {
    this.snapshots.delete(nameOf(uri));
  }

  /** Of the test targets, it has only the one with this file. */
  private packageAround(name: string): Package | undefined {
    try {
      const root = existsSync(name) ? packageAbove(name) : undefined;
      return root ? loadPackage(root, this.options, { wantsTests: (folder) => isWithin(name, folder) }) : undefined;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.warnOnce(`${error.message}; the package's files are checked one by one`);
      return undefined;
    }
  }

  /** They are read again when the manifest changes, or when the package manager records a new state. */
  private dependenciesOf(found: Package): Dependencies {
    const state = statSync(join(found.root, '.build', 'workspace-state.json'), { throwIfNoEntry: false });
    const stamp = `${state?.mtimeMs} ${found.manifest.source.text}`;
    const known = this.dependencies.get(found.root);
    if (known?.stamp === stamp) return known.modules;
    const modules = new Dependencies(found, this.options);
    this.dependencies.set(found.root, { stamp, modules });
    return modules;
  }

  private snapshotOf(document: TextDocument): SourceText {
    const [name, text] = [nameOf(document.uri), document.getText()];
    const known = this.snapshots.get(name)?.source;
    return this.keep(null, known?.text === text ? known : new SourceText(name, text));
  }

  private read(input: Input): SourceText {
    const stamp = `${input.size} ${statSync(input.name, { throwIfNoEntry: false })?.mtimeMs}`;
    const known = this.snapshots.get(input.name);
    if (known?.stamp === stamp) return known.source;
    const { source, fault } = readInput(input);
    if (fault) this.warnOnce(`${input.name}: ${fault.message}`);
    return this.keep(stamp, source);
  }

  private keep(stamp: string | null, source: SourceText): SourceText {
    this.snapshots.set(source.name, { stamp, source });
    return source;
  }

  private warnOnce(message: string): void {
    if (!this.shownWarnings.has(message)) this.warn(message);
    this.shownWarnings.add(message);
  }
}
