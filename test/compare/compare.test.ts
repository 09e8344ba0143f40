import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { Workspace } from '../support/workspace.js';

const FAKE = `--compiler "node '${resolve('test/compare/fake-compiler.mjs')}'"`;

function compare(files: Record<string, string>, commandLine: string) {
  return new Workspace(files).run(`npm run --silent --prefix '${resolve('.')}' compare -- ${commandLine}`);
}

test('errors on the same lines agree, and warnings do not count', () => {
  const files = { 'a.swift': 'let a: Int = "wrong"\nlet dubious = 1\n', 'b.swift': 'let a = 1\n' };
  expect(compare(files, `${FAKE} .`)).toEqual({
    status: 0,
    stdout: '2 files: 2 alike, 0 different, 0 not compared\n',
    stderr: '',
  });
});

test('shrinking keeps what the error needs, and what keeps other errors away', () => {
  const text = `struct Unrelated {
    var a = 1
}
let trigger = 1
struct Needed {
    var size = 2
    var other = 3
}
func outer() {
    print(1)
    let forbidden = Needed().size
}
let both: Int = "wrong"
let ours: String = 1
`;
  const { status, stdout } = compare({ 'a.swift': text }, `${FAKE} a.swift`);
  expect(status).toBe(1);
  expect(stdout).toBe(`a.swift:11: only the compiler: not allowed
a.swift:14: only Martlet: 'Int' does not convert to the declared type 'String' [type-mismatch]
  a.swift:11 shrinks to:
    let trigger = 1
    struct Needed {
        var size = 2
    }
  >     let forbidden = Needed().size
1 file: 0 alike, 1 different, 0 not compared
`);
});

test('with --module, a folder is one module, and shrinks across its files', () => {
  const files = {
    'm/a.swift': 'let count = 1\r\nlet spare = 2\r\n',
    'm/b.swift': 'let name: String = count\n',
    'm/c.swift': 'func unrelated() {}\n',
  };
  expect(compare(files, `${FAKE} --module m`).stdout.split('\n').slice(1)).toEqual([
    '  m/b.swift:1 shrinks to:',
    '    // m/a.swift',
    '    let count = 1',
    '    // m/b.swift',
    '  > let name: String = count',
    '1 module: 0 alike, 1 different, 0 not compared',
    '',
  ]);
  expect(compare(files, `${FAKE} --no-shrink m`).stdout).toBe(
    "m/b.swift:1: only Martlet: there is no 'count' in scope [unknown-name]\n3 files: 2 alike, 1 different, 0 not compared\n",
  );
});

test.each([
  [`${FAKE} a.swift`, 'a.swift: the compiler was ended by SIGKILL'],
  ['--compiler ./absent a.swift', 'a.swift: the compiler exited with status 127 and no error in a file'],
  [`--compiler "node -e 'for (;;);'" --timeout 1 a.swift`, 'a.swift: the compiler did not finish in 1 s'],
  [`${FAKE} absent.swift`, "cannot read 'absent.swift': no such file or directory"],
  ['a.swift', "required option '--compiler <command>' not specified"],
])('failure %# has status 2 and names its cause', (commandLine, cause) => {
  const { status, stderr } = compare({ 'a.swift': 'let crash = 1\n' }, commandLine);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
