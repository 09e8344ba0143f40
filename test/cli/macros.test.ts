// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are the text of macro files
import { expect, test } from 'vitest';
import { Workspace } from '../support/workspace.js';

const FILES = {
  'double.mjs': 'export const rewrites = { IntegerLiteral: (node) => ({ ...node, text: String(2 * node.text) }) };',
  'text.mjs': `export const rewrites = { IntegerLiteral: (node, { expression }) => expression\`\${node.text}\` };`,
  'a.swift': 'let a: Int = 1',
  'b.swift': 'let b: Int = 2\n',
};

test('expand runs the macro files in order, and names the files if there are several', () => {
  const outcome = new Workspace(FILES).run('martlet expand --macros double.mjs --macros text.mjs a.swift b.swift');
  expect(outcome).toEqual({
    status: 0,
    stdout: '// a.swift\nlet a: Int = "2"\n// b.swift\nlet b: Int = "4"\n',
    stderr: '',
  });
});

test('expand prints no text that has a part missing', () => {
  const workspace = new Workspace({ 'a.swift': 'x = y = z', 'b.swift': 'i++' });
  expect(workspace.run('martlet expand --grammar dex a.swift')).toMatchObject({ status: 1, stdout: '' });
  const { stdout } = workspace.run('martlet expand --grammar dex --format json a.swift b.swift');
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).text),
  ).toEqual([undefined, 'i += 1']);
});

test('each thread of check runs the macros', () => {
  const { status, stdout } = new Workspace(FILES).run(
    'martlet check --each --jobs 2 --format json --macros text.mjs .',
  );
  const found = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).diagnostics[0]);
  const expansion = { macro: "the rewrite of 'IntegerLiteral'", line: 1, column: 14 };
  expect([status, found]).toMatchObject([
    1,
    [
      { column: 14, expansion },
      { column: 14, expansion },
    ],
  ]);
});

test.each([
  ['missing.mjs', undefined, "'missing.mjs'"],
  ['broken.mjs', 'export const = 1', "'node --check broken.mjs' shows the place"],
  ['throws.mjs', 'throw new Error("not today")', "cannot load the macros in 'throws.mjs': not today"],
  ['empty.mjs', 'export default {}', "neither 'rewrites' nor 'macros'"],
  ['macros.ts', 'export const rewrites = {}', "name it 'macros.mjs'"],
  ['imports.mjs', "import { statement } from 'martlet'", "take the templates from the macro's context"],
])('%s is a wrong call', (name, text, message) => {
  const workspace = new Workspace({ ...FILES, ...(text && { [name]: text }) });
  const { status, stderr } = workspace.run(`martlet check --macros ${name} a.swift`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr.trim().split('\n')).toHaveLength(1);
});

const UNLESS = {
  'g.ohm':
    'D <: Swift { ControlStatement += UnlessStatement  UnlessStatement = kw<"unless"> ConditionExpression Block }',
  's.swift': 'unless true { }\nunless false { }',
};

test.each([
  ['UnlessStatement(n) { return n.missing.x }', 'm.mjs:2:39: note: it threw here'],
  [
    'UnlessStatement({ children: [c, b] }, { statement }) { statement`if !(${c}) ${b}` }',
    "m.mjs:2:1: note: the function for it returned nothing; is a 'return' missing?",
  ],
  [
    'UnlessStatement: ({ children: [b, c] }, { statement }) => statement`if !(${c}) ${b}`',
    "note: hole 2 holds a node of the kind 'BooleanLiteral', where a block must stand",
  ],
  [
    'UnlesStatement() {}',
    "m.mjs:2:1: warning: D has no node of the kind 'UnlesStatement'; did you mean 'UnlessStatement'?",
  ],
  ['ForceUnwrap() {}', "did you mean 'ForceUnwrapExpression'?"],
  ['BinaryExpression() {}', "'rewrites.BinaryExpression' is never called: operators are not folded yet"],
])('the mistake in %s is shown in the macro file', (rewrite, message) => {
  const workspace = new Workspace({ ...UNLESS, 'm.mjs': `export const rewrites = {\n${rewrite}\n};` });
  expect(workspace.run('martlet check --grammar g.ohm --macros m.mjs s.swift').stderr).toContain(message);
});

test('a rewrite and a rule that never return are stopped, and the rest is checked', () => {
  const workspace = new Workspace({
    'm.mjs': `export const rewrites = { FloatLiteral() { for (;;) try { for (;;); } catch {} } };
      export const rules = { IntegerLiteral() { for (;;); } };`,
    'a.swift': 'print(1.5, 2.5)\nprint(1, 2)\nnope',
  });
  const { stdout } = workspace.run('martlet check --macro-timeout 1 --format json --macros m.mjs a.swift');
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { code: 'macro-timeout', line: 1, column: 7, notes: [{ file: 'm.mjs', line: 1 }] },
    { code: 'macro-timeout', line: 1, column: 12 },
    { code: 'macro-timeout', line: 2, notes: [{ file: 'm.mjs', line: 2 }] },
    { code: 'unknown-name' },
  ]);
});

test("the summary counts a rule's findings by message and module", () => {
  const workspace = new Workspace({
    'm.mjs': 'export const rules = { IntegerLiteral: (node, { typeOf, warning }) => warning(node, typeOf(node)) };',
    'Package.swift': 'let package = Package(name: "P", targets: [.target(name: "A"), .target(name: "B")])',
    'Sources/A/a.swift': 'let a: Double = 1, b = 2, c = 3',
    'Sources/B/b.swift': 'let a = 1',
  });
  const { status, stderr } = workspace.run('martlet check --summary --format json --macros m.mjs .');
  expect([status, ...stderr.split('\n').slice(0, 5)]).toEqual([
    0,
    '     3  IntegerLiteral: Int',
    '     2    in A',
    '     1    in B',
    '     1  IntegerLiteral: Double',
    '     1    in A',
  ]);
});
