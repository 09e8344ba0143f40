import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { CheckOptions } from '../driver/index.js';
import { UsageError } from '../host/errors.js';
import { type Input, readInput } from '../host/inputs.js';
import { findTargets, isPackage, type Target } from '../host/packages.js';
import type { Project } from '../ide/analysis.js';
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
  private readonly shownWarnings = new Set<string>();

  constructor(
    private readonly openDocuments: () => readonly TextDocument[],
    private readonly options: CheckOptions,
    private readonly warn: (message: string) => void,
  ) {}

  async of(document: TextDocument): Promise<Project> {
    const name = nameOf(document.uri);
    const targets = await this.targetsAround(name);
    const file = this.snapshotOf(document);
    const { options } = this;
    if (!targets.some(({ inputs }) => inputs.some((input) => input.name === name)))
      return { file, modules: [{ name: null, files: [file] }], options };
    const open = new Map(this.openDocuments().map((each) => [nameOf(each.uri), this.snapshotOf(each)]));
    open.set(name, file);
    const modules = targets.map((target) => ({
      name: target.name,
      files: target.inputs.map((input) => open.get(input.name) ?? this.read(input)),
    }));
    return { file, modules, options };
  }

  /** The file's text as it was last read or edited. */
  sourceNamed(name: string): SourceText | undefined {
    return this.snapshots.get(name)?.source;
  }

  uriOf(name: string): string {
    return this.openDocuments().find(({ uri }) => nameOf(uri) === name)?.uri ?? pathToFileURL(name).href;
  }

  forget({ uri }: TextDocument): void {
    this.snapshots.delete(nameOf(uri));
  }

  private async targetsAround(name: string): Promise<Target[]> {
    try {
      const root = existsSync(name) ? packageAbove(name) : undefined;
      return root ? await findTargets(root, []) : [];
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.warnOnce(`${error.message}; the package's files are checked one by one`);
      return [];
    }
  }

  private snapshotOf(document: TextDocument): SourceText {
    const [name, text] = [nameOf(document.uri), document.getText()];
    const known = this.sourceNamed(name);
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

function packageAbove(path: string): string | undefined {
  const folder = dirname(path);
  if (isPackage(folder)) return folder;
  return folder === path ? undefined : packageAbove(folder);
}
