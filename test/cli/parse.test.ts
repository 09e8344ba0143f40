import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { COMMAND, Workspace } from '../support/workspace.js';

const GOOD = 'let name = "é"\n';

interface FileLine {
  readonly file: string;
  readonly diagnostics: readonly { readonly code: string }[];
}

const linesOf = (stdout: string): FileLine[] =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('--version and --help', () => {
  const workspace = new Workspace();
  expect(workspace.run('martlet --version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  expect(workspace.run('martlet parse --help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--rule') });
});

test.each(['parse', 'check'])('V8 takes the code cache that the build made for %s', (command) => {
  const script = `
    const vm = require('node:vm'), { Script } = vm;
    vm.Script = function (...values) { const made = new Script(...values); console.log(made.cachedDataRejected); return made; };`;
  const workspace = new Workspace({ 'spy.cjs': script });
  expect(workspace.run(`node --require ./spy.cjs '${COMMAND}' ${command} --help`).stdout).toMatch(/^false\n/);
});

describe('a wrong call exits with 2 and one message', () => {
  test.each([
    ['martlet parse missing.swift', "cannot read 'missing.swift': no such file or directory"],
    ['martlet parse notes', "there is no .swift file in 'notes'"],
    ['martlet parse a.swift --rule expression', "no rule 'expression'; did you mean 'Expression'?"],
    ['martlet parse a.swift --rule ListOf', "'ListOf' takes arguments"],
    ['martlet parse a.swift --rule constructor', "no rule 'constructor'"],
    ['martlet parse a.swift --jobs 0', 'a whole number from 1'],
    ['martlet parse a.swift --format xml', 'sexp, json, source'],
    ['martlet parse a.swift --grammar swif', "there is no grammar 'swif'"],
    ['martlet parse a.swift --grammar two.ohm:C', "no grammar named 'C'; it has A, B"],
    ['martlet parse a.swift --grammar empty.ohm', 'has no rule to start from'],
    ['martlet parse a.swift > /dev/full', 'cannot write the output: no space left on device'],
    ['martlet prase a.swift', 'Did you mean parse?'],
  ])('%s', (command, message) => {
    const grammars = { 'two.ohm': 'A { a = "a" } B { b = "b" }', 'empty.ohm': 'Empty {}' };
    const { status, stdout, stderr } = new Workspace({ 'a.swift': GOOD, 'notes/a.md': '', ...grammars }).run(command);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(message);
    expect(stderr.trimEnd().split('\n').length).toBeLessThanOrEqual(2);
  });
});

test('a broken grammar is shown like any diagnostic', () => {
  const workspace = new Workspace({ 'a.swift': GOOD, 'g.ohm': 'G <: Swift {\n  Statement += Missing\n}' });
  const { status, stderr } = workspace.run('martlet parse a.swift --grammar g.ohm');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^g\.ohm:2:16: error: .*Missing.*\n {2}2 \| {3}Statement \+= Missing\n {4}\| {16}\^~{6}\n/);
});

test('JSON has one line for each file, with the fields of the interface', () => {
  const { status, stdout } = new Workspace({ 'a.swift': GOOD }).run(
    "echo 'f(' | martlet parse a.swift - --format json",
  );
  const [good, broken] = linesOf(stdout);
  expect(status).toBe(1);
  expect(good).toMatchObject({ file: 'a.swift', diagnostics: [], ast: { kind: 'SourceFile' } });
  expect(broken.file).toBe('-');
  const fields = ['severity', 'code', 'message', 'line', 'column', 'start', 'end', 'notes', 'fixIts'];
  expect(Object.keys(broken.diagnostics[0])).toEqual(fields);
});

test('the source comes back byte for byte, whatever its encoding and its faults', () => {
  const text = '\ufeff#!/usr/bin/swift\r\nlet é = (1,\r\t// no end';
  const workspace = new Workspace({ 'a.swift': text, 'b.swift': Buffer.from(text, 'utf16le'), 'c.swift': ' 1 // c\n' });
  workspace.run(
    'martlet parse --format source a.swift b.swift > out; martlet parse --format source --rule Expression c.swift >> out',
  );
  expect(workspace.read('out')).toEqual(Buffer.concat(['a', 'b', 'c'].map((name) => workspace.read(`${name}.swift`))));
});

test('a grammar may be in UTF-16 with CRLF', () => {
  const workspace = new Workspace({ 'g.ohm': Buffer.from('\ufeffG {\r\n  // é\r\n  a = "é"\r\n}', 'utf16le') });
  expect(workspace.run('printf é | martlet parse - --grammar g.ohm').stdout).toBe('(a text: "é")\n');
});

test('a file that cannot be used is reported, and the others go on', () => {
  const workspace = new Workspace({ 'a.swift': Buffer.from(GOOD, 'latin1'), 'c.swift': GOOD });
  const { status, stdout } = workspace.run(
    'truncate -s 33M b.swift; martlet parse . /dev/zero --no-tree --format json',
  );
  expect(status).toBe(2);
  expect(linesOf(stdout).map(({ file, diagnostics }) => [file, ...diagnostics.map(({ code }) => code)])).toEqual([
    ['a.swift', 'invalid-encoding'],
    ['b.swift', 'file-too-large'],
    ['c.swift'],
    ['/dev/zero', 'file-too-large'],
  ]);
});

test('a folder gives each file once, in order, without hidden ones, despite a loop of links', () => {
  const names = ['s/b.swift', 's/a.swift/inner.swift', 's/.build/c.swift', 's/notes.md'];
  const workspace = new Workspace(Object.fromEntries(names.map((name) => [name, GOOD])));
  const { stdout } = workspace.run(
    'ln -s . s/loop; ln -s gone s/dangling; martlet parse s ./s/b.swift --no-tree --format json',
  );
  expect(linesOf(stdout).map(({ file }) => file)).toEqual(['s/a.swift/inner.swift', 's/b.swift']);
});

test('threads change nothing in the output, with a dialect too', () => {
  const files = Array.from({ length: 60 }, (_, index) => [
    `s/${index}.swift`,
    `${'twice f()\n'.repeat(index % 7 === 0 ? 900 : 1)}${index % 11 === 0 ? '(' : ''}`,
  ]);
  const workspace = new Workspace({
    ...Object.fromEntries(files),
    'g.ohm': 'G <: Swift { Statement += Twice  Twice = "twice" Expression }',
  });
  const [alone, threaded] = [1, 3].map((jobs) => workspace.run(`martlet parse s --grammar g.ohm --jobs ${jobs}`));
  expect(alone).toMatchObject({ status: 1, stdout: expect.stringContaining('(Twice') });
  expect(threaded).toEqual(alone);
});

test('both engines print the same tree', () => {
  const workspace = new Workspace({ 'a.swift': GOOD });
  const [generated, ohm] = ['generated', 'ohm'].map((engine) =>
    workspace.run(`martlet parse a.swift --ranges --engine ${engine}`),
  );
  expect(generated.stdout).toContain('(StringLiteral 11..14');
  expect(ohm).toEqual(generated);
});

test('a closed pipe ends the run quietly', () => {
  const workspace = new Workspace({ 'a.swift': GOOD.repeat(5000), 'b.swift': GOOD.repeat(5000) });
  for (const jobs of [1, 2]) {
    expect(workspace.run(`martlet parse . --jobs ${jobs} | head -1`)).toEqual({
      status: 0,
      stdout: '; a.swift\n',
      stderr: '',
    });
  }
});

test('a tree too deep for JSON.stringify is printed all the same', () => {
  const { status, stdout } = new Workspace({ 'a.swift': `x${'.f()'.repeat(10_000)}` }).run(
    'martlet parse a.swift --format json',
  );
  expect(status).toBe(0);
  expect(stdout.match(/"CallExpression"/g)).toHaveLength(10_000);
  expect(linesOf(stdout)[0].diagnostics).toEqual([]);
});

test('running out of memory on a large file is a message, not a crash', () => {
  const workspace = new Workspace({ 'a.swift': 'let a = 1\n'.repeat(1_300_000) });
  const outcome = workspace.run('NODE_OPTIONS=--max-old-space-size=64 martlet parse a.swift --no-tree');
  expect(outcome).toEqual({ status: 2, stdout: '', stderr: "martlet: there is not enough memory for 'a.swift'\n" });
});

test('colour follows FORCE_COLOR and NO_COLOR', () => {
  const workspace = new Workspace({ 'a.swift': '(' });
  const isColored = (variables: string): boolean =>
    workspace.run(`${variables} martlet parse a.swift`).stderr.includes('\u001b[');
  expect(['', 'FORCE_COLOR=1', 'FORCE_COLOR=1 NO_COLOR=1'].map(isColored)).toEqual([false, true, false]);
});
