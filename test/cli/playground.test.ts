import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startPlayground } from '../support/playground-server.js';
import { Workspace } from '../support/workspace.js';

async function serve(): Promise<URL> {
  const server = await startPlayground();
  onTestFinished(server.stop);
  return new URL(server.address);
}

test('the page is served on loopback, and nothing else is', async () => {
  const address = await serve();
  expect(address.hostname).toBe('127.0.0.1');
  const page = await fetch(new URL('/?any', address));
  expect(page.headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect(await page.text()).toContain('<title>Martlet playground</title>');
  expect((await fetch(new URL('/..%2fmartlet.js', address))).status).toBe(404);
  expect((await fetch(address, { method: 'POST' })).status).toBe(405);
});

test('a port in use is named', async () => {
  const { port } = await serve();
  expect(new Workspace().run(`martlet playground --port ${port}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: `martlet: cannot listen on port ${port}: address already in use; choose another with --port\n`,
  });
});

test('--out writes the page, and writes over its own files', () => {
  const workspace = new Workspace();
  const outcome = workspace.run('martlet playground --out site && martlet playground --out site');
  expect(outcome).toEqual({ status: 0, stdout: 'Wrote site/index.html\n'.repeat(2), stderr: '' });
  const files = readdirSync(join(workspace.folder, 'site')).sort();
  expect(files).toEqual(['index.html', 'licenses.txt', 'playground.css', 'playground.js']);
});

test("--out leaves the user's files alone", () => {
  const workspace = new Workspace({ 'site/playground.css': 'mine' });
  const { status, stderr } = workspace.run('martlet playground --out site');
  expect([status, stderr]).toEqual([2, expect.stringContaining("will not replace 'site/playground.css'")]);
  expect(readdirSync(join(workspace.folder, 'site'))).toEqual(['playground.css']);
});

test.each([
  ['--out file/site', "cannot write 'file/site': not a directory"],
  ["--out ''", '--out needs the name of a folder'],
  ['--port 70000', 'from 0 to 65535'],
  ['--port 1 --out site', 'cannot be used with'],
])('playground %s is refused', (options, cause) => {
  const { status, stderr } = new Workspace({ file: '' }).run(`martlet playground ${options}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
