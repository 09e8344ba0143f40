import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Workspace } from '../support/workspace.js';

const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le');

test('--fix goes on while one fix uncovers another, and keeps the encoding and the line ends', () => {
  const declarations = 'func bump(by step: Int, _ value: inout Int) throws { value += step }\r\n';
  const workspace = new Workspace({ 'é.swift': utf16(`${declarations}let é = 1\r\nbump(2, é)\r\n`) });
  const { status, stderr } = workspace.run('martlet check --fix é.swift');
  expect({ status, stderr }).toEqual({ status: 0, stderr: 'é.swift: applied 4 fix-its\n' });
  expect(workspace.read('é.swift')).toEqual(utf16(`${declarations}var é = 1\r\ntry bump(by: 2, &é)\r\n`));
});

test('--fix leaves choices, and a file without a fix, untouched', () => {
  const workspace = new Workspace({ 'a.swift': 'let n: Int = Int("1")\n' });
  const inode = (): number => statSync(join(workspace.folder, 'a.swift')).ino;
  const before = inode();
  const { status, stderr } = workspace.run('martlet check --fix a.swift');
  expect(status).toBe(1);
  expect(stderr).toContain("choice: give a default with '??'");
  expect(inode()).toBe(before);
});

test("while a file does not parse, --fix applies none of the checker's fix-its to it", () => {
  const text = 'func f(x: Int) {}\nf(1)\nlet default = (1\n';
  const workspace = new Workspace({ 'a.swift': text });
  expect(workspace.run('martlet check --fix a.swift').status).toBe(1);
  expect(workspace.read('a.swift').toString()).toBe(text.replace('default', '`default`'));
});

test('--fix works across the modules of a package, and in a dialect', () => {
  const workspace = new Workspace({
    'p/Package.swift': '',
    'p/Sources/Core/a.swift': 'public func greet(name: String) {}\n',
    'p/Sources/App/main.swift': 'import Core\ngreet("you")\n',
    'u.swift': 'func f(x: Int) {}\nunless false { f(1) }\n',
  });
  const unless = join(process.cwd(), 'examples/unless/unless');
  const dialect = `martlet check --fix u.swift --grammar '${unless}.ohm' --macros '${unless}.mjs'`;
  expect(workspace.run(`martlet check --fix p && ${dialect}`).status).toBe(0);
  expect(workspace.read('p/Sources/App/main.swift').toString()).toBe('import Core\ngreet(name: "you")\n');
  expect(workspace.read('u.swift').toString()).toBe('func f(x: Int) {}\nunless false { f(x: 1) }\n');
});

test('--fix leaves out the fix-it with which the code checks worse, and applies the others', () => {
  const counter = 'struct S { var n = 0; func bump() { n += 1 } }\nS().bump()\nS().bump()\n';
  const workspace = new Workspace({ 'a.swift': `${counter}func f(x: Int) {}\nf(1)\n` });
  const { stderr } = workspace.run('martlet check --fix a.swift');
  expect(stderr).toContain('a.swift: left out 1 fix-it, with which the code has more errors');
  expect(workspace.read('a.swift').toString()).toBe(`${counter}func f(x: Int) {}\nf(x: 1)\n`);
});

test.each([
  ['the same folder', { 'A/b.swift': 'func send(_ text: String) {}' }],
  [
    'its target',
    {
      'A/Deep/b.swift': 'func send(_ text: String) {}',
      'Package.swift': 'let package = Package(targets: [.target(name: "A", path: "A")])',
    },
  ],
])('--fix leaves a call that is valid with another file of %s', (_, others) => {
  const text = 'func send(text: String) {}\nfunc run() { send("a") }\n';
  const workspace = new Workspace({ 'A/a.swift': text, ...others });
  expect(workspace.run('martlet check --fix A/a.swift').stderr).toContain('the files around it do not confirm');
  expect(workspace.read('A/a.swift').toString()).toBe(text);
  expect(workspace.run('martlet check --fix --each A/a.swift').status).toBe(0);
});

test('--fix mends a file that two targets share through a link', () => {
  const text = 'func f() { var n = 0; print(n) }\n';
  const workspace = new Workspace({ 'Package.swift': '', 'Sources/A/a.swift': text, 'Sources/B/b.swift': '' });
  expect(
    workspace.run('ln -s ../A/a.swift Sources/B && martlet check --fix . && test -L Sources/B/a.swift').status,
  ).toBe(0);
  expect(workspace.read('Sources/A/a.swift').toString()).toBe(text.replace('var', 'let'));
});

test('--fix ends although two names are renamed to each other', () => {
  const text = `@available(*, unavailable, renamed: "b") func a() {}
@available(*, unavailable, renamed: "a") func b() {}
a()
`;
  const { status, stdout } = new Workspace({ 'a.swift': text }).run('martlet check --fix - < a.swift');
  expect({ status, stdout }).toEqual({ status: 1, stdout: text });
});

test.each([
  ['--fix --verify a.swift', 'cannot be used with'],
  ['--fix --format json - < a.swift', 'nothing else can go to standard output'],
  ['--format sarif --types a.swift', 'SARIF has no place'],
])('check %s is a wrong call', (words, message) => {
  const { status, stderr } = new Workspace({ 'a.swift': '' }).run(`martlet check ${words}`);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test("--verify holds the checker's fix-its to the comments", () => {
  const text = (edit: string): string => `func f(x: Int) {}\nf(y: 1) // expected-error {{labels}} {{${edit}}}\n`;
  const workspace = new Workspace({ 'right.swift': text('3-4=x'), 'wrong.swift': text('3-4=z') });
  const { stderr } = workspace.run('martlet check --verify --each right.swift wrong.swift');
  expect(stderr.match(/^\w+\.swift.*/gm)).toEqual([expect.stringMatching(/^wrong.*\{\{3-4=x\}\}/)]);
});

test('--format sarif prints one log for all files, the unreadable too', () => {
  const workspace = new Workspace({
    'a b.swift': 'func f(x: Int) {}\nf(y: 1)\n[1].map(transform: { $0 })\n',
    'bad.swift': Uint8Array.of(0xe9),
    'clean.swift': '',
  });
  const { status, stdout } = workspace.run('martlet check --each --format sarif .');
  const { version, runs } = JSON.parse(stdout);
  const [{ results, tool, columnKind }] = runs;
  const artifactLocation = { uri: 'a%20b.swift' };
  const region = (line: number, startColumn: number, endColumn: number): object => {
    return { startLine: line, startColumn, endLine: line, endColumn };
  };
  expect([status, version, columnKind]).toEqual([2, '2.1.0', 'utf16CodeUnits']);
  expect(tool.driver.rules.map(({ id }: { id: string }) => id)).toEqual([
    'extra-label',
    'invalid-encoding',
    'wrong-labels',
  ]);
  expect(results[0]).toMatchObject({
    ruleId: 'wrong-labels',
    level: 'error',
    locations: [{ physicalLocation: { artifactLocation, region: region(2, 1, 2) } }],
    relatedLocations: [{ physicalLocation: { artifactLocation, region: region(1, 6, 7) } }],
    fixes: [
      {
        artifactChanges: [
          { artifactLocation, replacements: [{ deletedRegion: region(2, 3, 4), insertedContent: { text: 'x' } }] },
        ],
      },
    ],
  });
  expect(Object.keys(results[1].relatedLocations[0])).toEqual([
    'id',
    'physicalLocation',
    'logicalLocations',
    'message',
  ]);
  const rule = tool.driver.rules[results[0].ruleIndex];
  expect(rule.help.text).toBe(workspace.run('martlet explain wrong-labels').stdout.replace(/[{}]/g, '$&$&'));
  expect(rule.fullDescription.text).toContain(rule.shortDescription.text);
});

test("a result's fingerprint stays when lines are added above it, and differs from its neighbour's", () => {
  const text = 'let a: Int = ""\nlet b: Int = ""\n';
  const workspace = new Workspace({ 'a.swift': text, 'b.swift': `// Moved.\r\n  ${text.replace('\n', '\r\n')}` });
  const [{ results }] = JSON.parse(workspace.run('martlet check --each --format sarif .').stdout).runs;
  const hashes = results.map(({ partialFingerprints }: { partialFingerprints: object }) => partialFingerprints);
  expect(hashes.slice(2)).toEqual(hashes.slice(0, 2));
  expect(hashes[0]).not.toEqual(hashes[1]);
});
