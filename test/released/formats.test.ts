// Users keep files in these formats. The samples were accepted by version 0.1.0: never edit one to make a test pass.
// The stored playground link is in test/playground/link.test.ts.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Drafts } from '../../src/playground/drafts.js';
import { Workspace } from '../support/workspace.js';

const SAMPLES = join(import.meta.dirname, 'samples');
const DIALECT = 'dialect.swift --grammar dialect.ohm --macros dialect.mjs';

function run(commandLine: string) {
  const workspace = new Workspace();
  cpSync(SAMPLES, workspace.folder, { recursive: true });
  return workspace.run(commandLine);
}

test('a corpus file runs', () => {
  expect(run('martlet test corpus.txt')).toEqual({
    status: 0,
    stdout: 'corpus.txt:40: skipped: A skipped test\n3 passed, 0 failed, 1 skipped\n',
    stderr: '',
  });
});

test('a dialect and its macro file expand and check', () => {
  expect(run(`martlet test ${DIALECT}`)).toEqual({ status: 0, stdout: '3 passed, 0 failed\n', stderr: '' });
  expect(run(`martlet expand ${DIALECT}`).stdout).toMatch(/^for _ in 0\.\.<\(2 \* 2\) \{$/m);
});

test("the playground's saved work opens", () => {
  const items: Record<string, string> = JSON.parse(readFileSync(join(SAMPLES, 'saved-work.json'), 'utf8'));
  const storage = {
    length: Object.keys(items).length,
    key: (index: number) => Object.keys(items)[index] ?? null,
    getItem: (key: string) => items[key] ?? null,
    setItem: () => expect.unreachable('reading must not write'),
    removeItem: () => expect.unreachable('reading must not remove'),
  };
  expect(new Drafts(() => storage).all()).toMatchObject([
    {
      title: 'My dialect',
      mayRunMacros: true,
      work: { grammar: 'G { A = "é" }', macros: 'export const rewrites = {};', source: 'let 🐦 = 1\n', rule: 'A' },
    },
  ]);
});
