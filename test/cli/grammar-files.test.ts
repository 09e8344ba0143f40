import { chmodSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from '../../src/syntax/index.js';
import { loadGrammar } from '../../src/syntax/load-grammar.js';
import { Workspace } from '../support/workspace.js';
import { TINY } from '../workbench/grammars.js';

describe('grammars in several files', { timeout: 60_000 }, () => {
  const BASE = 'Base { S = "a" }';
  const EXTENSION = 'Ext <: Base { S += "b" }';

  test.each([
    ['is named before its heir', { 'lib/base.ohm': BASE }, '--grammar lib/base.ohm --grammar ext.ohm'],
    ['lies beside its heir', { 'base.ohm': BASE, 'broken.ohm': 'Other {' }, '--grammar ext.ohm'],
    [
      'is not the last of its file',
      { 'lib/base.ohm': `${BASE}\nZ { z = "z" }` },
      '--grammar lib/base.ohm --grammar ext.ohm',
    ],
  ])('a parent %s', (_name, files, flags) => {
    const workspace = new Workspace({ ...files, 'ext.ohm': EXTENSION, 'a.in': 'a', 'b.in': 'b' });
    expect(workspace.run(`martlet parse --no-tree ${flags} a.in b.in`)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('two heirs in one file combine', () => {
    const workspace = new Workspace({
      'g.ohm': `${BASE}\n${EXTENSION}\nMore <: Base { S += "c" }`,
      'b.in': 'b',
      'c.in': 'c',
    });
    expect(workspace.run('martlet parse --grammar g.ohm:Ext --grammar g.ohm:More b.in c.in').status).toBe(0);
  });

  test('an edit to the parent is seen through the cache', () => {
    const workspace = new Workspace({ 'base.ohm': BASE, 'ext.ohm': EXTENSION, 'a.in': 'a' });
    expect(workspace.run('martlet parse --grammar ext.ohm a.in').status).toBe(0);
    workspace.write('base.ohm', 'Base { S = "c" }');
    expect(workspace.run('martlet parse --grammar ext.ohm a.in').status).toBe(1);
  });

  test.each([
    [{ 'one.ohm': BASE, 'two.ohm': BASE }, "which 'one.ohm' and 'two.ohm' declare"],
    [{ 'base.ohm': 'Base <: Ext { }' }, 'inherit from each other'],
  ])('%j is refused', (files, message) => {
    const outcome = new Workspace({ ...files, 'ext.ohm': EXTENSION }).run('martlet lint --grammar ext.ohm');
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  test('dialects of Swift combine, or the clash is shown in both files', () => {
    const dialect = (name: string, word: string): string =>
      `${name} <: Swift { ControlStatement += ${name}Loop\n ${name}Loop = kw<"${word}"> ConditionExpression Block }`;
    const workspace = new Workspace({
      'a.ohm': dialect('A', 'unless'),
      'b.ohm': dialect('B', 'until'),
      'c.ohm': 'C <: Swift { ControlStatement := WhileStatement }',
      's.swift': 'unless true {}\nuntil true {}\n',
    });
    expect(workspace.run('martlet parse --grammar a.ohm --grammar b.ohm s.swift').stdout).toMatch(/\(ALoop.*\(BLoop/s);
    const { status, stderr } = workspace.run('martlet parse --grammar a.ohm --grammar c.ohm s.swift');
    expect(status).toBe(2);
    expect(stderr).toMatch(/^c\.ohm:1:14: error: A \(a\.ohm\) and C \(c\.ohm\).*\na\.ohm:1:14: note.*1 \| A <: Swift/s);
  });
});

test('an update leaves a read-only corpus alone', () => {
  const text = '===\na\n===\n1\n---\n(Old)\n';
  const workspace = new Workspace({ 'a.txt': text });
  chmodSync(join(workspace.folder, 'a.txt'), 0o444);
  const { status, stdout, stderr } = workspace.run('martlet test --update a.txt');
  expect([status, workspace.read('a.txt').toString()]).toEqual([2, text]);
  expect(stderr).toContain('read-only');
  expect(stdout).toContain('0 passed, 1 failed\n');
});

describe('a compiled parser', { timeout: 120_000 }, () => {
  const TSC = `'${process.execPath}' '${resolve('node_modules/typescript/bin/tsc')}' --noEmit --strict --module nodenext`;

  function parsedBy(workspace: Workspace, calls: readonly (readonly [string, string?])[]): unknown {
    const script = `import { parse } from './out/parser.mjs';
      console.log(JSON.stringify(${JSON.stringify(calls)}.map(([text, rule]) => parse(text, { rule }))));`;
    workspace.write('main.mjs', script);
    return JSON.parse(workspace.run(`'${process.execPath}' main.mjs`).stdout);
  }

  test('gives what the library gives, without imports or generated code, and has typed nodes', () => {
    const workspace = new Workspace({ 'tiny.ohm': TINY });
    expect(workspace.run('martlet compile --grammar tiny.ohm --out out/parser.mjs').status).toBe(0);
    expect(workspace.read('out/parser.mjs').toString()).not.toMatch(/\bimport[ (]|require\(|new Function/);
    const calls = [["let a = f(1, 'x{2}') + 3 # note"], ['1 +'], ['ab', 'name'], ['('.repeat(5000)]] as const;
    const grammar = loadGrammar(TINY);
    const expected = calls.map(([text, rule]) => parse(text, { grammar, rule }));
    expect(parsedBy(workspace, calls.slice(0, 3))).toEqual(JSON.parse(JSON.stringify(expected.slice(0, 3))));
    expect(parsedBy(workspace, calls.slice(3))).toMatchObject([{ diagnostics: [{ code: 'nesting-too-deep' }] }]);

    workspace.write(
      'use.mts',
      `import { parse } from './out/parser.mjs';
      const { ast } = parse('f(1)', { rule: 'Sum' });
      if (ast.kind === 'Call_call') ast.fields.sum.map((argument) => argument.kind === 'number' && argument.text.length);
      // @ts-expect-error
      if (ast.kind === 'Sum_plus') ast.fields.name;
      // @ts-expect-error
      parse('', { rule: 'Nothing' });`,
    );
    expect(workspace.run(`${TSC} use.mts`)).toMatchObject({ status: 0, stdout: '' });
  });

  test("of a dialect gives Swift's nodes and messages", () => {
    const text = 'D <: Swift { Statement += Halt\n Halt = kw<"halt"> }';
    const workspace = new Workspace({ 'd.ohm': text });
    expect(workspace.run('martlet compile --grammar d.ohm --out out/parser.mjs').status).toBe(0);
    const expected = parse('halt\nf(1', { grammar: loadGrammar(text) });
    expect(parsedBy(workspace, [['halt\nf(1']])).toEqual([JSON.parse(JSON.stringify(expected))]);
    workspace.write(
      'use.mts',
      "import { parse } from './out/parser.mjs';\nparse('').ast.statements[0].kind === 'IfStatement';",
    );
    expect(workspace.run(`${TSC} use.mts`)).toMatchObject({ status: 0, stdout: '' });
  });

  test("does not replace a file of the user's", () => {
    const workspace = new Workspace({ 'tiny.ohm': TINY, 'parser.d.ts': 'mine' });
    expect(workspace.run('martlet compile --grammar tiny.ohm --out parser.js').status).toBe(2);
    expect(workspace.read('parser.d.ts').toString()).toBe('mine');
  });
});
