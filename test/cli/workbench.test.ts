import { describe, expect, test } from 'vitest';
import { Workspace } from '../support/workspace.js';
import { TINY } from '../workbench/grammars.js';

const RESERVING_IF = TINY.replace('word<"in">', 'word<"in"> | word<"if">');
const CODE = { 'code/a.tiny': 'let a = 1', 'code/b.tiny': 'let b = if', 'code/c.tiny': 'if + 1', 'code/d.tiny': ')' };
const DIFF = 'martlet diff old.ohm new.ohm code --extension tiny';

describe('martlet test', () => {
  const corpus = '===\nnumber\n===\n1\n---\n(Wrong)\n\n===\nbroken\n:error\n===\n)\n---\n';

  test('--update rewrites a file in its own encoding, line ends and mode, through a link', () => {
    const stored = (text: string): Buffer => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const workspace = new Workspace({ 'tiny.ohm': TINY, 'real/a.txt': stored(corpus) });
    workspace.run('chmod 640 real/a.txt; mkdir test; ln -s ../real/a.txt test/a.txt');
    expect(workspace.run('martlet test --grammar tiny.ohm').status).toBe(1);
    expect(workspace.run('martlet test --grammar tiny.ohm --update').status).toBe(0);
    const tree = '(Program\n  statement: (number text: "1"))';
    expect(workspace.read('real/a.txt')).toEqual(stored(corpus.replace('(Wrong)', tree)));
    expect(workspace.run('find real test -mindepth 1 -perm 640 -o -type l').stdout).toBe('real/a.txt\ntest/a.txt\n');
  });

  test('a folder has corpus files, grammars with examples and Swift files with expectations', () => {
    const workspace = new Workspace({
      'test/a.txt': '===\nbroken\n:error\n===\n)\n---\n',
      'test/b.ohm': 'A {\n  //+ "a"\n  a = "a"\n}\nB <: A {\n  //- "a"\n  a := "b"\n}',
      'test/c.swift': 'let x = (1 // expected-error {{)}}',
      'test/d.swift': 'let x = 1 // expected-error {{anything}}',
      'test/plain.swift': ')',
      'test/notes.txt': Buffer.from('no test, and not in Unicode: é', 'latin1'),
      'test/empty.swift': '',
    });
    const { status, stdout } = workspace.run('martlet test --junit out/results.xml');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^test\/d\.swift:1: FAILED.*\n4 passed, 1 failed\n$/s);
    expect(workspace.read('out/results.xml').toString()).toContain('<testsuites tests="5" failures="1"');
  });

  test.each([
    ['martlet test', "found no test: name a file or a folder, or make the folder 'test'"],
    ['martlet test notes.txt --grammar swift', "found no test in 'notes.txt'"],
    ['martlet test a.txt --filter other', "found no test whose name matches 'other' in 'a.txt'"],
    ["martlet test a.txt --filter '('", 'cannot use the filter'],
    ['martlet test - --update', 'cannot rewrite standard input'],
    ['martlet test a.txt --junit a.txt/out.xml', "cannot write 'a.txt/out.xml'"],
  ])('%s is a wrong call', (command, message) => {
    const workspace = new Workspace({ 'a.txt': corpus, 'notes.txt': 'no test' });
    expect(workspace.run(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe('martlet diff', () => {
  const grammars = { 'old.ohm': TINY, 'new.ohm': RESERVING_IF };

  test('exits with 1 for what breaks, and with 0 for what is only newly accepted', () => {
    const workspace = new Workspace({ ...grammars, ...CODE });
    expect(workspace.run(DIFF)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Newly rejected: 2 files'),
    });
    const reversed = workspace.run('martlet diff new.ohm old.ohm code --extension .tiny');
    expect(reversed).toMatchObject({ status: 0, stdout: expect.stringContaining('Newly accepted: 2 files') });
  });

  test('the shards together, and any number of threads, find the same changes', () => {
    const workspace = new Workspace({ ...grammars, ...CODE });
    const changesWith = (options: string): object[] =>
      JSON.parse(workspace.run(`${DIFF} --format json ${options}`).stdout).changes;
    const all = changesWith('');
    expect(all).toMatchObject([
      { kind: 'newly-rejected', file: 'code/b.tiny', line: 1, column: 9, rule: 'keyword' },
      { kind: 'newly-rejected', file: 'code/c.tiny', line: 1, column: 1, rule: 'keyword' },
    ]);
    expect(changesWith('--jobs 2')).toEqual(all);
    expect([changesWith('--shard 2/2'), changesWith('--shard 1/2')]).toEqual([[all[0]], [all[1]]]);
  });

  test('the page has the edited rules but not the renamed ones, and keeps code and names as text', () => {
    const workspace = new Workspace({
      'old.ohm': 'G { start = tag | other  tag = "<script>" | "&"  other = "o" }',
      'new.ohm': 'G { start = tag | renamed  tag = "&"  renamed = "o" }',
      '<img>.txt': '<script>',
    });
    const { status, stdout } = workspace.run("martlet diff old.ohm new.ohm '<img>.txt' --format html");
    expect(status).toBe(1);
    expect(stdout.match(/id="rule-\w+"/g)).toEqual(['id="rule-tag"']);
    expect(stdout).toContain('&lt;img&gt;.txt:1:1</span> &lt;script&gt;</li>');
    expect(stdout).toContain('<pre>&lt;script&gt;</pre>');
    expect(stdout).not.toMatch(/<script|<img/);
  });

  test('the text shows real lines, and the page has every place under a short path', () => {
    const workspace = new Workspace({ ...grammars, 'deep/code/a.tiny': 'let b = if\n'.repeat(7) });
    const { stdout } = workspace.run('martlet diff old.ohm new.ohm deep/code/a.tiny');
    expect(stdout).toMatch(
      /^Newly rejected: 7 places in 1 file.*\n {2}deep\/code\/a.tiny:1:9 {2}let b = if\n(.*\n){4} {2}and 2 more/,
    );
    const page = workspace.run('martlet diff old.ohm new.ohm deep/code/a.tiny --format html').stdout;
    expect(page.match(/>a\.tiny:\d:9</g)).toHaveLength(7);
  });

  test('--check reports the types and diagnostics that change', { timeout: 60_000 }, () => {
    const workspace = new Workspace({
      'across.ohm': 'Across <: Swift { Suffix += FunctionCall }',
      'a.swift': 'func f(_ x: Int) -> String { "" }\nlet g = f\n(1)\nlet h = g(2)\n',
    });
    const { checked } = JSON.parse(workspace.run('martlet diff swift across.ohm a.swift --check --format json').stdout);
    expect(checked).toContainEqual({
      kind: 'type',
      file: 'a.swift',
      line: 2,
      column: 5,
      old: 'g: (Int) -> String',
      new: 'g: String',
    });
    expect(checked).toContainEqual(
      expect.objectContaining({ line: 4, old: null, new: expect.stringMatching(/^error: /) }),
    );
  });

  test('a parent beside the old grammar comes from git too', () => {
    const workspace = new Workspace({
      'base.ohm': 'Base { S = "a" }',
      'ext.ohm': 'Ext <: Base { S += "b" }',
      'a.in': 'a',
    });
    workspace.run('git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm first');
    workspace.write('base.ohm', 'Base { S = "c" }');
    expect(workspace.run('martlet diff git:HEAD ext.ohm a.in').stdout).toContain('1 newly rejected');
  });

  test('JSON is whole when nothing differs', () => {
    const { status, stdout } = new Workspace({ ...grammars, ...CODE }).run(
      'martlet diff old.ohm new.ohm code/a.tiny --format json',
    );
    expect([status, JSON.parse(stdout)]).toMatchObject([0, { changes: [], groups: [], counts: { unchanged: 1 } }]);
  });

  test('the old grammar may come from git', () => {
    const workspace = new Workspace({ 'syntax/tiny.ohm': TINY, ...CODE });
    workspace.run('git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm first');
    workspace.write('syntax/tiny.ohm', RESERVING_IF);
    for (const old of ['git:HEAD', 'git:HEAD:syntax/tiny.ohm:Tiny']) {
      expect(workspace.run(`martlet diff ${old} syntax/tiny.ohm code/b.tiny`).stdout).toContain('1 newly rejected');
    }
    const failed = workspace.run('martlet diff git:nowhere syntax/tiny.ohm');
    expect(failed).toMatchObject({ status: 2, stderr: expect.stringContaining("at revision 'nowhere'") });
  });

  test('a file that cannot be read makes the status 2, and the report is still given', () => {
    const workspace = new Workspace({ ...grammars, ...CODE, 'code/e.tiny': Uint8Array.of(0xe9) });
    const { status, stdout, stderr } = workspace.run(DIFF);
    expect([status, stdout, stderr]).toEqual([
      2,
      expect.stringContaining('4 files:'),
      expect.stringContaining('e.tiny:1:1'),
    ]);
  });

  test('generating nothing is not taken for finding nothing', () => {
    const outcome = new Workspace({ 'g.ohm': 'G { never = "a" never }' }).run('martlet diff g.ohm g.ohm');
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining('found no sentence') });
  });

  test('a shard must be one of the parts', () => {
    const outcome = new Workspace().run('martlet diff swift swift --shard 3/2');
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining('I from 1 to N') });
  });
});

test('martlet coverage counts code, corpus tests and examples, and warns of what is rejected', () => {
  const workspace = new Workspace({
    'in/g.ohm': 'G {\n  //+ "a"\n  start = "a" | "b" | c | "d"\n  c = "c" | "C"\n}',
    'in/b.x': 'b',
    'in/rejected.x': 'z',
    'in/tests.txt': '===\nc\n:rule(c)\n===\nc\n---\n===\nd\n:skip\n===\nd\n---\n',
  });
  const { status, stdout, stderr } = workspace.run(
    'martlet coverage in --grammar in/g.ohm --extension x --format json --jobs 2',
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/^in\/rejected\.x:1:1: warning: .*\n$/);
  expect(JSON.parse(stdout).unreached.map(({ alternative }: { alternative: string }) => alternative)).toEqual([
    'c',
    '"d"',
    '"C"',
  ]);
});

test('for another language a folder stands for all its files, and a text file may be code', () => {
  const workspace = new Workspace({ 'in/g.ohm': 'G { start = "a" | "b" }', 'in/a.txt': 'a', 'in/b': 'b' });
  const commands = ['coverage in', 'coverage in/a.txt in/b --extension x', 'parse in --no-tree'];
  expect(commands.map((command) => workspace.run(`martlet ${command} --grammar in/g.ohm`).status)).toEqual([0, 0, 0]);
  expect(workspace.run('martlet diff in/g.ohm in/g.ohm in').stdout).toContain('2 unchanged');
});

test("martlet coverage passes over a project's other text files", () => {
  const workspace = new Workspace({ 'a.swift': 'f()', 'LICENSE.txt': Buffer.from('© nobody', 'latin1') });
  expect(workspace.run('martlet coverage .')).toMatchObject({ status: 1, stderr: '' });
});

test('martlet coverage shades only what was missed on its page', () => {
  const workspace = new Workspace({ 'g.ohm': 'G { start = "a" | "b" }', a: 'a', b: 'b' });
  const shadings = (inputs: string): number => {
    return workspace
      .run(`martlet coverage ${inputs} --grammar g.ohm --format html`)
      .stdout.split('<g class="unreached"').length;
  };
  expect(shadings('a')).toBeGreaterThan(shadings('a b'));
});

test('martlet generate says so when it finds no sentence', () => {
  const outcome = new Workspace({ 'g.ohm': 'G { never = ~"a" "a" }' }).run('martlet generate --grammar g.ohm');
  expect(outcome).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining("found no sentence for 'never'"),
  });
});

test('martlet trace takes a file or a text, but not both', () => {
  const workspace = new Workspace({ 'a.swift': 'let x = 1' });
  const statuses = ['a.swift', '-e "let x ="', 'a.swift -e x', ''].map(
    (input) => workspace.run(`martlet trace ${input}`).status,
  );
  expect(statuses).toEqual([0, 1, 2, 2]);
});
