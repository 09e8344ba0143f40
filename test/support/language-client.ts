import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as Lsp from 'vscode-languageserver/node.js';

const CAPABILITIES: Lsp.ClientCapabilities = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

/** An editor's end of the connection to a server process. */
export class LanguageClient {
  readonly connection: Lsp.ProtocolConnection;
  readonly server: ChildProcessWithoutNullStreams;
  private readonly listeners = new Map<string, (diagnostics: Lsp.Diagnostic[]) => void>();
  private version = 0;

  /** `words` are Node's arguments. */
  constructor(words: readonly string[], environment?: NodeJS.ProcessEnv) {
    this.server = spawn(process.execPath, words, { env: environment });
    this.connection = Lsp.createProtocolConnection(this.server.stdout, this.server.stdin);
    this.connection.onNotification(Lsp.PublishDiagnosticsNotification.type, ({ uri, diagnostics }) =>
      this.listeners.get(uri)?.(diagnostics),
    );
    this.connection.listen();
  }

  initialize(capabilities: Lsp.ClientCapabilities = CAPABILITIES): Promise<Lsp.InitializeResult> {
    return this.connection.sendRequest(Lsp.InitializeRequest.type, { processId: null, rootUri: null, capabilities });
  }

  nextDiagnostics(uri: string): Promise<Lsp.Diagnostic[]> {
    return new Promise((resolve) => this.listeners.set(uri, resolve));
  }

  open(uri: string, text: string): Promise<Lsp.Diagnostic[]> {
    const textDocument = { uri, text, languageId: 'swift', version: ++this.version };
    void this.connection.sendNotification(Lsp.DidOpenTextDocumentNotification.type, { textDocument });
    return this.nextDiagnostics(uri);
  }

  edit(uri: string, { range, newText }: Lsp.TextEdit): Promise<Lsp.Diagnostic[]> {
    void this.connection.sendNotification(Lsp.DidChangeTextDocumentNotification.type, {
      textDocument: { uri, version: ++this.version },
      contentChanges: [{ range, text: newText }],
    });
    return this.nextDiagnostics(uri);
  }

  close(uri: string): Promise<Lsp.Diagnostic[]> {
    void this.connection.sendNotification(Lsp.DidCloseTextDocumentNotification.type, { textDocument: { uri } });
    return this.nextDiagnostics(uri);
  }

  async complete(uri: string, position: Lsp.Position): Promise<Lsp.CompletionItem[]> {
    const answer = await this.connection.sendRequest(Lsp.CompletionRequest.type, { textDocument: { uri }, position });
    return Array.isArray(answer) ? answer : [];
  }

  /** Gives the server's exit status. */
  async shutDown(): Promise<number> {
    const exit = once(this.server, 'exit');
    await this.connection.sendRequest(Lsp.ShutdownRequest.type);
    await this.connection.sendNotification(Lsp.ExitNotification.type);
    const [status] = await exit;
    return status;
  }
}
