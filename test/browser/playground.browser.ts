import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContext } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { fragmentOf } from '../../src/playground/link.js';
import type { Work } from '../../src/playground/work.js';
import { launchChromium } from '../support/chromium.js';
import { type PlaygroundServer, startPlayground } from '../support/playground-server.js';
import { Workspace } from '../support/workspace.js';
import { Tab } from './tab.js';

const PLAIN: Work = { grammar: '', macros: '', source: '', rule: '' };
const TELLING_MACROS = "console.log('the macros ran'); export const rewrites = {};";

let server: PlaygroundServer;
let browser: Browser;

beforeAll(async () => {
  server = await startPlayground();
  browser = await launchChromium();
});

afterAll(async () => {
  await server?.stop();
  await browser?.close();
});

/** A visitor with no saved work. */
async function newVisitor(): Promise<BrowserContext> {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  return context;
}

async function linkTo(work: Partial<Work>): Promise<string> {
  return server.address + (await fragmentOf({ ...PLAIN, ...work }));
}

describe('in the workspace', () => {
  const requests: string[] = [];
  let tab: Tab;
  const diagramTitle = (): Promise<string | null> => tab.page.textContent('#diagram-title h3');

  async function begin(title: string): Promise<void> {
    await tab.page.selectOption('#draft', title);
    await tab.settle();
  }

  // One tab serves all of these, since opening the page costs more than most of them do.
  beforeAll(async () => {
    const context = await browser.newContext({ viewport: { width: 1400, height: 1000 } });
    context.on('request', (request) => requests.push(request.url()));
    tab = await Tab.open(context, server.address);
    return () => context.close();
  });

  afterEach(() => expect(tab.errors).toEqual([]));

  test('a first visit shows a dialect with its tree, expansion and diagram', async () => {
    expect(await tab.textOf('tree')).toContain('value: Comprehension : [Int]');
    expect(await tab.textOf('expansion')).toContain('(1...10).map { n in n * n }');
    await expect.poll(diagramTitle).toBe('Comprehension');
    expect(await tab.page.locator('#diagram-figure .added').count()).toBeGreaterThan(0);
  });

  test('the source is checked, shows types, and is linked to the tree both ways', async () => {
    await begin('An unless statement');
    await tab.edit('source', 'let half = 0.5\nunless half { }');
    expect(await tab.problemsOf('source')).toEqual([expect.stringMatching(/^2error: .*'Double'/)]);
    await tab.word('source', 'half').hover();
    expect(await tab.page.textContent('.type-tip')).toBe('half: Double');

    await tab.word('source', '0.5').click();
    await expect.poll(() => tab.page.textContent('#tree .lit')).toContain('FloatLiteral');
    await tab.word('tree', 'UnlessStatement').click();
    const lit = async (): Promise<string> => (await tab.page.locator('#source .lit').allTextContents()).join('');
    await expect.poll(lit).toBe('unless half { }');
  });

  test("a fix-it in a problem's tooltip mends the source", async () => {
    await tab.edit('source', 'let count = 1\ncount += 1');
    await tab.page.hover('#source .cm-lintRange-error');
    await tab.page.click('.cm-diagnosticAction');
    await tab.settle();
    expect([await tab.textOf('source'), await tab.problemsOf('source')]).toEqual(['var count = 1\ncount += 1', []]);
  });

  test('the diagram follows the cursor and its own links', async () => {
    await begin('An unless statement');
    await tab.word('grammar', 'ControlStatement').click();
    await expect.poll(diagramTitle).toBe('ControlStatement');
    await tab.page.locator('#diagram-figure .added a').click();
    await expect.poll(diagramTitle).toBe('UnlessStatement');
    expect(tab.page.url()).toBe(server.address);
    await tab.word('source', 'func').click();
    await expect.poll(diagramTitle).toBe('FunctionDeclaration');
  });

  test('a grammar is live: its errors, its examples and its start rules', async () => {
    await begin('An unless statement');
    await tab.edit('grammar', 'G {\n  Sum = number "+" number\n}');
    expect(await tab.problemsOf('grammar')).toEqual([expect.stringMatching(/^2error: .*number/)]);
    await tab.edit('grammar', 'G {\n  Sum = number "+" number\n  //+ "x"\n  number = digit+\n}');
    await expect.poll(() => tab.problemsOf('grammar')).toEqual([expect.stringMatching(/^3error: the example fails/)]);
    await tab.edit('source', '12');
    expect(await tab.problemsOf('source')).toHaveLength(1);
    await tab.page.selectOption('#start-rule', 'number');
    await tab.settle();
    expect([await tab.textOf('tree'), await tab.problemsOf('source')]).toEqual(['number text: "12"', []]);
  });

  test("a failed match is traced, and another grammar has none of Swift's panes", async () => {
    await begin('An unless statement');
    await tab.edit('grammar', 'G {\n  Sum = number "+" number\n  number = digit+\n}');
    await tab.edit('source', '1 + x');
    await expect.poll(() => tab.page.textContent('#trace-text')).toMatch(/^Line 1, column 5: .*Sum.*number/s);
    expect([await tab.page.isVisible('#macros'), await tab.page.isVisible('#expansion')]).toEqual([false, false]);
    await tab.edit('source', '1 + 2');
    expect(await tab.page.isVisible('#trace')).toBe(false);
    await tab.edit('grammar', 'Mine <: Swift { }');
    expect(await tab.textOf('macros')).toContain('UnlessStatement');
  });

  test('a rule reports with types', async () => {
    await begin('A lint that sees types');
    expect(await tab.problemsOf('source')).toEqual([expect.stringMatching(/^3warning: '==' on 'Double'/)]);
  });

  test('panes can be resized, and fill the window', async () => {
    await begin('An unless statement');
    const boxOf = async (selector: string) => (await tab.page.locator(selector).first().boundingBox()) ?? expect.fail();
    const [before, divider] = [await boxOf('#grammar'), await boxOf('.divider.vertical')];
    await tab.page.mouse.move(divider.x + 5, divider.y + 50);
    await tab.page.mouse.down();
    await tab.page.mouse.move(divider.x - 95, divider.y + 50);
    await tab.page.mouse.up();
    await tab.page.locator('.divider.horizontal').first().press('ArrowDown');
    const after = await boxOf('#grammar');
    expect(after.width - before.width).toBeCloseTo(-100, -1);
    expect(after.height - before.height).toBeCloseTo(24, -1);
    await tab.page.click('#tree .fill');
    expect(await boxOf('#tree')).toEqual({ x: 0, y: 0, width: 1400, height: 1000 });
    await tab.page.click('#tree .fill');
    expect(await boxOf('#grammar')).toEqual(after);
  });

  test("users' text stays text", async () => {
    const markup = '<img/src=x/>*/`&amp;';
    await begin('An unless statement');
    await tab.edit('grammar', `G {\n  // ${markup}\n  a (${markup}) = "${markup}"\n}`);
    await tab.edit('source', markup);
    expect(await tab.textOf('tree')).toContain(markup);
    await tab.word('grammar', 'a').click();
    await expect.poll(() => tab.page.textContent('#diagram-figure')).toContain(markup);
    await tab.edit('source', '?');
    expect(await tab.problemsOf('source')).toEqual([expect.stringContaining(markup)]);
    expect(await tab.page.locator('img[src]').count()).toBe(0);
  });

  test.each([
    ['\nexport const = 1;', /^2error: /],
    ['\n\nmissing();', /^3error: missing is not defined/],
    ['export const rewrites = {\n  UnlessStatement(node) {\n    return node.a.b;\n  },\n};', /^3error: .*Cannot read/],
    ['export const rewrites = {\n  ForceUnwrap() {},\n};', /^2warning: .*did you mean/],
    ["import 'martlet';", /^error: macros cannot import here/],
    ['export const other = 1;', /^error: it exports neither/],
  ])('the error in the macros %j is shown at its line', async (macros, problem) => {
    await begin('An unless statement');
    await tab.edit('macros', macros);
    expect(await tab.problemsOf('macros')).toEqual([expect.stringMatching(problem)]);
  });

  test('a macro that never ends is stopped, and the page goes on', async () => {
    await begin('An unless statement');
    await tab.replace('macros', "export const rewrites = { UnlessStatement() { console.log('looping'); for (;;); } };");
    await expect.poll(() => tab.logged).toContain('looping');
    await tab.expireTimeLimit();
    await expect.poll(() => tab.page.textContent('#notices')).toContain('took more than 10 seconds, and was stopped');
    await tab.edit('source', 'let alive = true');
    expect(await tab.textOf('tree')).toContain('"alive" : Bool');
    expect(await tab.page.textContent('#notices')).toBe('');
  });

  test('the page asks only for its own files, and a macro can ask for none', async () => {
    const probe = `await fetch('${server.address}licenses.txt').then(() => 'reached', () => 'refused')`;
    await tab.edit('macros', `console.log(${probe}); export const rewrites = {};`);
    await expect.poll(() => tab.logged).toContain('refused');
    const files = requests.filter((url) => url.startsWith('http')).map((url) => url.replace(server.address, '/'));
    expect(files.sort()).toEqual(['/', '/playground.css', '/playground.js']);
  });

  test('a narrow page does not scroll sideways', async () => {
    await begin('Array comprehensions');
    await tab.page.setViewportSize({ width: 360, height: 740 });
    await expect.poll(() => tab.page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  });
});

test('work survives a reload, other links and damaged links', async () => {
  const tab = await Tab.open(await newVisitor(), await linkTo({ source: 'let theirs = 1' }));
  await tab.edit('source', 'let mine = 2');
  await tab.reload();
  expect(await tab.textOf('source')).toBe('let mine = 2');

  const link = await linkTo({ source: 'let other = 3' });
  await tab.page.goto(link.slice(0, -5));
  await expect.poll(() => tab.page.textContent('#notices')).toContain('The link cannot be opened: it is damaged');
  expect(await tab.textOf('source')).toBe('let mine = 2');

  await tab.page.goto(link);
  await expect.poll(() => tab.textOf('source')).toBe('let other = 3');
  expect(await tab.page.textContent('#notices')).toBe('');
  await tab.page.selectOption('#draft', { index: 1 });
  expect(await tab.textOf('source')).toBe('let mine = 2');
  expect(tab.errors).toEqual([]);
});

test('shared macros run only once the visitor agrees, reload or not', async () => {
  const author = await Tab.open(await newVisitor(), await linkTo({ source: 'let shared = 1' }));
  await author.page.click('#macros-fold');
  await author.edit('macros', TELLING_MACROS);
  await author.page.click('#share');
  await author.page.waitForSelector('#share-dialog[open]');

  const tab = await Tab.open(await newVisitor(), await author.page.inputValue('#link'));
  await tab.edit('macros', `${await tab.textOf('macros')} // edited`);
  await tab.reload();
  expect(await tab.textOf('tree')).toContain('"shared"');
  expect(tab.logged).toEqual([]);

  await tab.page.getByRole('button', { name: 'Run the macros' }).click();
  await expect.poll(() => tab.logged).toEqual(['the macros ran']);
  await expect.poll(() => tab.textOf('expansion')).toBe('let shared = 1');

  await tab.page.goto(await linkTo({ macros: `${TELLING_MACROS} // another`, source: 'let next = 2' }));
  await expect.poll(() => tab.textOf('tree')).toContain('"next"');
  expect([tab.logged, await tab.page.isVisible('#consent')]).toEqual([['the macros ran'], true]);
});

test('the written files work without a server, and say when the browser will not save', async () => {
  const workspace = new Workspace();
  workspace.run('martlet playground --out site');
  const visitor = await newVisitor();
  await visitor.addInitScript(
    "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }",
  );
  const tab = await Tab.open(visitor, pathToFileURL(join(workspace.folder, 'site/index.html')).href);
  await tab.edit('source', 'let doubled = [2 * n for n in [1]]');
  expect(await tab.textOf('expansion')).toBe('let doubled = [1].map { n in 2 * n }');
  expect(await tab.page.textContent('#notices')).toContain("not saved, because the browser's storage is full");
});
