import type { Connection, TextDocuments } from 'vscode-languageserver/node.js';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { causeOf } from '../host/system-error.js';
import { diagnose, type Project } from '../ide/analysis.js';
import type { SourceText } from '../source/source-text.js';
import { nameOf, type Projects } from './projects.js';
import { toDiagnostic } from './protocol.js';

export interface DocumentDiagnostics {
  readonly version: number;
  readonly source: SourceText;
  readonly diagnostics: readonly Diagnostic[];
}

/** Long enough for a request that comes with a keystroke, such as completion, to be answered first. */
const DEBOUNCE_MILLISECONDS = 25;

/** Keeps the diagnostics of the open documents current, checking one at a time once the edits pause. */
export class DiagnosticsPublisher {
  /** The URIs of the documents to check, the most urgent last. */
  private readonly waiting = new Set<string>();
  private readonly latest = new Map<string, DocumentDiagnostics>();
  /** For each open document, the files that it was last checked with. */
  private readonly dependencies = new Map<string, ReadonlySet<string>>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly projects: Projects,
  ) {}

  /** A file has changed, in the editor or on disk. */
  didChange(uri: string): void {
    const name = nameOf(uri);
    for (const [other, names] of this.dependencies) if (names.has(name)) this.waiting.add(other);
    this.waiting.delete(uri);
    this.waiting.add(uri);
    this.schedule();
  }

  didClose({ uri }: TextDocument): void {
    this.latest.delete(uri);
    this.dependencies.delete(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    this.didChange(uri);
  }

  /** Checks again if the document has changed, because the offsets of an older version's fix-its would be wrong. */
  currentDiagnostics(document: TextDocument): DocumentDiagnostics {
    const known = this.latest.get(document.uri);
    return known?.version === document.version && !this.waiting.has(document.uri) ? known : this.publish(document);
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (this.waiting.size === 0) return;
    this.timer = setTimeout(() => {
      try {
        this.publishNext();
      } catch (error) {
        this.connection.console.error(causeOf(error));
      }
    }, DEBOUNCE_MILLISECONDS);
  }

  private publishNext(): void {
    const uri = [...this.waiting].at(-1) ?? '';
    const document = this.documents.get(uri);
    this.waiting.delete(uri);
    try {
      if (document) this.publish(document);
    } finally {
      this.schedule();
    }
  }

  private publish(document: TextDocument): DocumentDiagnostics {
    const project = this.projects.of(document);
    const { uri, version } = document;
    const source = project.file;
    const result = { version, source, diagnostics: diagnosticsOf(project) };
    this.waiting.delete(uri);
    this.latest.set(uri, result);
    this.dependencies.set(uri, new Set(project.modules.flatMap(({ files }) => files.map(({ name }) => name))));
    const diagnostics = result.diagnostics.map((each) => toDiagnostic(this.projects, source, each));
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
    return result;
  }
}

function diagnosticsOf(project: Project): Diagnostic[] {
  try {
    return diagnose(project);
  } catch (error) {
    return [createDiagnostic(project.file, { start: 0, end: 0 }, 'internal-error', causeOf(error))];
  }
}
