// The language server. It tracks open documents, asks `ide/` about them, and converts the answers in `protocol.ts`.
//
// It holds no knowledge of Swift. An open document takes the place of its file on disk, and fix-its are offered only
// for a document's current version.
//
// In the Swift toolchain: SourceKit-LSP, with `ide/` in the role of `sourcekitd`.
import * as Lsp from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import manifest from '../../package.json' with { type: 'json' };
import type { CheckOptions } from '../driver/index.js';
import { checkKinds } from '../driver/macro-kinds.js';
import type { Project } from '../ide/analysis.js';
import { complete } from '../ide/completion/index.js';
import { definitions, hover } from '../ide/navigation.js';
import { outline } from '../ide/outline.js';
import { SourceText } from '../source/source-text.js';
import { swiftGrammar } from '../syntax/index.js';
import { Projects } from './projects.js';
import { toCompletionItems, toFlatSymbols, toHover, toLocation, toQuickFixes, toSymbol } from './protocol.js';
import { DiagnosticsPublisher } from './publisher.js';

const CAPABILITIES: Lsp.ServerCapabilities = {
  textDocumentSync: Lsp.TextDocumentSyncKind.Incremental,
  codeActionProvider: { codeActionKinds: [Lsp.CodeActionKind.QuickFix] },
  completionProvider: { triggerCharacters: ['.'] },
  definitionProvider: true,
  documentSymbolProvider: true,
  hoverProvider: true,
};

/** Answers one client. The grammar and the macros are those of `options`: nothing that a client sends can name others. */
export class Server {
  private readonly documents = new Lsp.TextDocuments(TextDocument);
  private readonly projects: Projects;
  private readonly publisher: DiagnosticsPublisher;
  private client: Lsp.TextDocumentClientCapabilities = {};

  constructor(
    private readonly connection: Lsp.Connection,
    private readonly options: CheckOptions,
  ) {
    const warn = (message: string): void => {
      void connection.sendNotification(Lsp.ShowMessageNotification.type, { type: Lsp.MessageType.Warning, message });
    };
    connection.onInitialized(() => {
      const warnings = checkKinds(options.macros ?? [], options.grammar ?? swiftGrammar);
      for (const { file, line, message } of warnings) warn(`${file}:${line}: ${message}`);
    });
    this.projects = new Projects(() => this.documents.all(), options, warn);
    this.publisher = new DiagnosticsPublisher(connection, this.documents, this.projects);
  }

  listen(): void {
    const { connection, documents, projects, publisher } = this;
    connection.onInitialize(({ capabilities }) => {
      this.client = capabilities?.textDocument ?? {};
      return { capabilities: CAPABILITIES, serverInfo: { name: 'martlet', version: manifest.version } };
    });
    documents.onDidChangeContent(({ document }) => publisher.didChange(document.uri));
    documents.onDidClose(({ document }) => {
      projects.forget(document);
      publisher.didClose(document);
    });
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) publisher.didChange(uri);
    });
    connection.onCodeAction((request) => this.quickFixes(request));
    connection.onDocumentSymbol((request) => this.symbols(request));
    connection.onCompletion((request) => this.at(request, (project, offset) => this.completions(project, offset)));
    connection.onDefinition((request) =>
      this.at(request, (project, offset) =>
        definitions(project, offset).flatMap((location) => toLocation(projects, location) ?? []),
      ),
    );
    connection.onHover((request) =>
      this.at(request, (project, offset) => {
        const found = hover(project, offset);
        return found && toHover(project.file, found);
      }),
    );
    documents.listen(connection);
    connection.listen();
  }

  /** Null for a document that is not open. */
  private at<Answer>(
    { textDocument, position }: Lsp.TextDocumentPositionParams,
    answer: (project: Project, offset: number) => Answer,
  ): Answer | null {
    const document = this.documents.get(textDocument.uri);
    return document ? answer(this.projects.of(document), document.offsetAt(position)) : null;
  }

  private completions(project: Project, offset: number): Lsp.CompletionItem[] {
    const hasSnippets = this.client.completion?.completionItem?.snippetSupport ?? false;
    return toCompletionItems(project.file, complete(project, offset), hasSnippets);
  }

  private quickFixes({ textDocument, range, context }: Lsp.CodeActionParams): Lsp.CodeAction[] {
    const document = this.documents.get(textDocument.uri);
    if (!document || context.only?.includes(Lsp.CodeActionKind.QuickFix) === false) return [];
    const { source, diagnostics } = this.publisher.currentDiagnostics(document);
    const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
    return diagnostics
      .filter(({ start, end }) => start <= to && from <= end)
      .flatMap((diagnostic) => toQuickFixes(this.projects, source, diagnostic));
  }

  private symbols({ textDocument: { uri } }: Lsp.DocumentSymbolParams): Lsp.DocumentSymbol[] | Lsp.SymbolInformation[] {
    const source = new SourceText(uri, this.documents.get(uri)?.getText() ?? '');
    const symbols = outline(source.text, this.options.grammar).map((entry) => toSymbol(source, entry));
    return this.client.documentSymbol?.hierarchicalDocumentSymbolSupport ? symbols : toFlatSymbols(uri, symbols);
  }
}
