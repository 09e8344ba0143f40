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
