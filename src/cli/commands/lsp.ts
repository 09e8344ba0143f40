import { Console } from 'node:console';
import { createConnection } from 'vscode-languageserver/node.js';
import { Server } from '../../lsp/server.js';
import { checkOptionsOf, type LanguageFlags, resolveSwift } from '../language-options.js';

export async function run(flags: LanguageFlags): Promise<void> {
  // Standard output carries the protocol, so what a macro prints must go elsewhere.
  globalThis.console = new Console(process.stderr);
  const options = await checkOptionsOf(await resolveSwift(flags), flags);
  new Server(createConnection(process.stdin, process.stdout), options).listen();
}
