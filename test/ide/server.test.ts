// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the protocol's snippets have this form
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import * as Lsp from 'vscode-languageserver/node.js';
import { LanguageClient } from '../support/language-client.js';
import { COMMAND, Workspace } from '../support/workspace.js';

const URI = 'untitled:Untitled-1';
const { Position, Range, TextEdit } = Lsp;

function start(workspace: Workspace, ...flags: string[]): LanguageClient {
  const client = new LanguageClient([COMMAND, 'lsp', ...flags], { MARTLET_CACHE_DIR: workspace.cacheFolder });
  onTestFinished(() => void client.server.kill());
  return client;
}

const at = (uri: string, line: number, character: number): Lsp.TextDocumentPositionParams => {
  return { textDocument: { uri }, position: { line, character } };
};
const codesOf = (diagnostics: readonly Lsp.Diagnostic[]): unknown[] => diagnostics.map(({ code }) => code);

async function quickFixesFor(
  client: LanguageClient,
  uri: string,
  { range }: Lsp.Diagnostic,
): Promise<Lsp.CodeAction[]> {
  const request = { textDocument: { uri }, range, context: { diagnostics: [] } };
  const actions = await client.connection.sendRequest(Lsp.CodeActionRequest.type, request);
  return (actions ?? []).filter(Lsp.CodeAction.is);
}

test('from the first edit to the exit', async () => {
  const client = start(new Workspace(), '--stdio');
  const { connection } = client;
  expect((await client.initialize()).capabilities).toMatchObject({ hoverProvider: true, definitionProvider: true });

  const [wrong] = await client.open(
    URI,
    '/// Says hello.\r\nfunc greet(name: String) {}\r\n/* 🐦 */ greet(nam: "$")\r\n',
  );
  expect(wrong).toMatchObject({ code: 'wrong-labels', severity: 1, range: Range.create(2, 9, 2, 14) });
  expect(wrong.relatedInformation?.[0].location).toEqual({ uri: URI, range: Range.create(1, 5, 1, 10) });
  const [fix] = await quickFixesFor(client, URI, wrong);
  expect(fix).toMatchObject({ title: "Write the labels 'name:'", kind: 'quickfix', isPreferred: true });
  const [edit] = fix.edit?.changes?.[URI] ?? [];
  expect(await client.edit(URI, edit)).toEqual([]);

  expect(await connection.sendRequest(Lsp.HoverRequest.type, at(URI, 2, 10))).toEqual({
    range: Range.create(2, 9, 2, 14),
    contents: { kind: 'markdown', value: '```swift\nfunc greet(name: String)\n```\n\nSays hello.' },
  });
  expect(await connection.sendRequest(Lsp.DefinitionRequest.type, at(URI, 2, 10))).toEqual([
    { uri: URI, range: Range.create(1, 5, 1, 10) },
  ]);
  expect(await connection.sendRequest(Lsp.DocumentSymbolRequest.type, { textDocument: { uri: URI } })).toMatchObject([
    { name: 'greet(name:)', kind: Lsp.SymbolKind.Function, selectionRange: Range.create(1, 5, 1, 10) },
  ]);

  const typed = client.edit(URI, TextEdit.insert(Position.create(3, 0), 'func f(_ s: String = "${}") { gr'));
  const items = await client.complete(URI, Position.create(3, 32));
  expect(items.find(({ label }) => label === 'greet(name:)')).toMatchObject({
    filterText: 'greet',
    textEdit: TextEdit.replace(Range.create(3, 30, 3, 32), 'greet(name: ${1:String})'),
  });
  expect(items.find(({ label }) => label === 'f(_:)')?.textEdit?.newText).toBe('f(${1:String = "\\${\\}"})');
  expect(codesOf(await typed)).toContain('expected-syntax');

  expect(await client.close(URI)).toEqual([]);
  expect(await connection.sendRequest(Lsp.HoverRequest.type, at(URI, 2, 10))).toBeNull();
  expect(await client.shutDown()).toBe(0);
});

test('a file of a test target is checked against its package and the dependencies', async () => {
  const text = '@testable import A\nimport Kit\nlet text: String = secret + tool\n';
  const workspace = new Workspace({
    'Package.swift': `let package = Package(dependencies: [.package(url: "https://example.com/kit")],
      targets: [.target(name: "A"), .testTarget(name: "ATests")])`,
    '.build/checkouts/kit/Package.swift': 'let package = Package(targets: [.target(name: "Kit")])',
    '.build/checkouts/kit/Sources/Kit/k.swift': 'public let tool = 2',
    'Sources/A/a.swift': 'let secret = 1',
    'Tests/ATests/t.swift': text,
  });
  const uriOf = (path: string): string => pathToFileURL(join(workspace.folder, path)).href;
  const client = start(workspace);
  await client.initialize();
  expect(codesOf(await client.open(uriOf('Tests/ATests/t.swift'), text))).toEqual(['type-mismatch']);
  expect(
    await client.connection.sendRequest(Lsp.DefinitionRequest.type, at(uriOf('Tests/ATests/t.swift'), 2, 29)),
  ).toEqual([{ uri: uriOf('.build/checkouts/kit/Sources/Kit/k.swift'), range: Range.create(0, 11, 0, 15) }]);
});

test('a file of a package is checked with the other files, as the editor has them', async () => {
  const [core, main] = ['public func greet() {}\n', 'import Core\ngreet()\nhelp()\n'];
  const workspace = new Workspace({
    'Package.swift': '',
    'Sources/Core/the core.swift': core,
    'Sources/App/help.swift': 'func help() { missing() }\n',
    'Sources/App/main.swift': main,
  });
  const [coreUri, mainUri] = ['Core/the core', 'App/main'].map(
    (name) => pathToFileURL(join(workspace.folder, `Sources/${name}.swift`)).href,
  );
  const client = start(workspace);
  await client.initialize();
  expect(await client.open(mainUri, main)).toEqual([]);
  expect(await client.connection.sendRequest(Lsp.DefinitionRequest.type, at(mainUri, 1, 1))).toEqual([
    { uri: coreUri, range: Range.create(0, 12, 0, 17) },
  ]);

  void client.open(coreUri, core.replace('greet', 'wave'));
  expect(codesOf(await client.nextDiagnostics(mainUri))).toEqual(['unknown-name']);
  void client.close(coreUri);
  expect(await client.nextDiagnostics(mainUri)).toEqual([]);

  workspace.write('Sources/App/help.swift', 'func help(me: Int) {}\n');
  expect(codesOf(await client.edit(mainUri, TextEdit.insert(Position.create(3, 0), '\n')))).toEqual([
    'missing-argument',
  ]);
});

test("a dialect is served in the user's own text, whatever its macros print", async () => {
  const workspace = new Workspace({ 'noisy.mjs': "console.log('loaded');\nexport const rewrites = {};\n" });
  const unless = resolve('examples/unless/unless');
  const macros = ['--macros', `${unless}.mjs`, '--macros', join(workspace.folder, 'noisy.mjs')];
  const client = start(workspace, '--grammar', `${unless}.ohm`, ...macros);
  await client.initialize({});
  const text = 'struct Box { var size = 1 }\nunless false {\n  let box = Box()\n  print(box.sise)\n}\n';
  const [misspelt] = await client.open(URI, text);
  expect(misspelt).toMatchObject({ code: 'unknown-member', range: Range.create(3, 12, 3, 16) });
  expect(await quickFixesFor(client, URI, misspelt)).toMatchObject([
    { isPreferred: false, edit: { changes: { [URI]: [TextEdit.replace(misspelt.range, 'size')] } } },
  ]);
  expect((await client.complete(URI, Position.create(3, 12))).map(({ label }) => label)).toEqual(['size']);
  expect(await client.connection.sendRequest(Lsp.DefinitionRequest.type, at(URI, 3, 9))).toEqual([
    { uri: URI, range: Range.create(2, 6, 2, 9) },
  ]);
  expect(
    await client.connection.sendRequest(Lsp.DocumentSymbolRequest.type, { textDocument: { uri: URI } }),
  ).toMatchObject([{ name: 'Box' }, { name: 'size', containerName: 'Box' }]);
});

test('the server ends when its client goes away, and does not start on a wrong call', async () => {
  const workspace = new Workspace();
  const client = start(workspace);
  await client.initialize();
  client.server.stdin.end();
  expect((await once(client.server, 'exit'))[0]).toBe(1);
  expect(workspace.run('martlet lsp --macros none.mjs')).toMatchObject({ status: 2, stdout: '' });
});

test('rules report in the editor, a misspelt kind is shown, and a macro that never returns is stopped', async () => {
  const workspace = new Workspace({
    'm.mjs': `export const rewrites = { FloatLiteral() { for (;;); }, ForceUnwrap() {} };
      export const rules = { IntegerLiteral: (node, c) => c.warning(node, c.typeOf(node), c.replace(node, '2')) };`,
  });
  const client = start(workspace, '--macro-timeout', '1', '--macros', join(workspace.folder, 'm.mjs'));
  const shown = new Promise((done) => client.connection.onNotification(Lsp.ShowMessageNotification.type, done));
  await client.initialize({});
  await client.connection.sendNotification(Lsp.InitializedNotification.type, {});
  expect(await shown).toMatchObject({ message: expect.stringContaining("did you mean 'ForceUnwrapExpression'?") });
  const [finding] = await client.open(URI, 'let a: UInt8 = 1');
  expect(finding).toMatchObject({ code: 'macro-warning', message: 'UInt8' });
  expect(await quickFixesFor(client, URI, finding)).toMatchObject([{ title: "Replace it with '2'" }]);
  const [stopped] = await client.edit(URI, TextEdit.replace(Range.create(0, 0, 0, 16), 'let a = 1.5'));
  expect(stopped).toMatchObject({
    code: 'macro-timeout',
    relatedInformation: [{ location: { uri: expect.stringMatching(/m\.mjs$/) } }],
  });
});
