import { expect, test } from 'vitest';
import { Workspace } from '../support/workspace.js';

const MODULE = {
  'app/main.swift': 'let size = double(2)\n',
  'app/math.swift': 'func double(_ n: Int) -> Int { 2 * n }\n',
};

test('the files are one module, unless --each', () => {
  const workspace = new Workspace(MODULE);
  const stdout = 'app/main.swift:1:5: size: Int\napp/math.swift:1:15: n: Int\n';
  expect(workspace.run('martlet check app --types')).toEqual({ status: 0, stdout, stderr: '' });
  const [alone, threaded] = [1, 2].map((jobs) => workspace.run(`martlet check app --each --jobs ${jobs}`));
  expect(alone).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^app\/main\.swift:1:12: error: .*'double'/),
  });
  expect(threaded).toEqual(alone);
});

test('JSON has the variables, and the tree with what was inferred', () => {
  const { stdout } = new Workspace().run("echo 'let x = 1 + 2.5' | martlet check - --types --dump-ast --format json");
  const { variables, ast } = JSON.parse(stdout);
  expect(variables).toEqual([{ name: 'x', line: 1, column: 5, type: 'Double' }]);
  const sum = { kind: 'BinaryExpression', refersTo: 'Double.+', left: { inferredType: 'Double' } };
  expect(ast.statements[0].bindings[0].value).toMatchObject(sum);
});

test.each([
  ['', 'swift(>=5.10) && swift(<6) && compiler(>=6.0.3) && compiler(<6.1)'],
  ['--swift-version 4.2', 'swift(>=4.2) && swift(<5)'],
  ['', 'canImport(FoundationNetworking) && canImport(XCTest) && !canImport(Glibc.Nope) && !canImport(Combine)'],
  ['', '_compiler_version("5.0") && !targetEnvironment(simulator) && !hasFeature(StrictConcurrency)'],
  [
    '--target arm64-apple-ios17-simulator',
    'targetEnvironment(simulator) && canImport(os.log) && !canImport(FoundationEssentials)',
  ],
  ['--target arm64-apple-ios17-macabi', 'targetEnvironment(macCatalyst) && !targetEnvironment(simulator)'],
  ['--target visionos', 'os(xrOS) && os(visionOS)'],
  ['--target aarch64-unknown-linux-android', 'os(Android) && !canImport(Glibc)'],
  ['--swift-version 6', 'hasFeature(StrictConcurrency) && !hasFeature(ExistentialAny)'],
  ['--swift-version 6', 'swift(>=6.0.3) && swift(<6.1)'],
  ['--compiler-version 6.2', 'swift(<6) && compiler(>=6.2) && compiler(<6.3)'],
  ['--compiler-version 6.2 --swift-version 6', 'swift(>=6.2)'],
])('with the flags "%s", %s holds', (options, condition) => {
  const workspace = new Workspace({ 'a.swift': `#if ${condition}\nlet holds = true\n#endif\n` });
  expect(workspace.run(`martlet check --types a.swift ${options}`.trim()).stdout).toContain('holds: Bool');
});

test("a note on a library's declaration names it, and shows the overload that is meant", () => {
  const { stderr } = new Workspace({ 'a.swift': '"a".count = 1\n[1].map(1, 2)\n' }).run('martlet check a.swift');
  expect(stderr).toMatch(/^Swift\.String\.count: note: .*\n +\| var count: Int/m);
  expect(stderr).toMatch(/^Swift\.(Collection|Sequence)\.map( \(overload \d\))?: note: .*\n +\| func map/m);
});

test('-D and --target decide #if', () => {
  const workspace = new Workspace({ 'a.swift': '#if A && B && os(macOS)\nlet x = 1\n#else\nlet x = ""\n#endif' });
  const outputs = ['-D A -DB --target macos14', '-D A --target macos14', '-D A -D B'].map((options) => {
    return workspace.run(`martlet check --types ${options} a.swift`).stdout;
  });
  expect(outputs).toEqual(['a.swift:2:5: x: Int\n', 'a.swift:4:5: x: String\n', 'a.swift:4:5: x: String\n']);
});

test('--verify reports only the mismatches', () => {
  const workspace = new Workspace({
    'right.swift': 'let x: Int = "" // expected-error {{\'String\'}}',
    'wrong.swift': 'let x: Int = 1 // expected-error {{anything}}',
  });
  expect(workspace.run('martlet check --verify right.swift')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(workspace.run('martlet test right.swift').status).toBe(0);
  const { status, stderr } = workspace.run('martlet check --verify --format llvm wrong.swift');
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^wrong\.swift:1:19: error: .*\[verify-missing\]\nlet x.*\n {18}\^~+\n$/),
  ]);
});

test.each([
  ['a.swift', 0, ['warning', 'warning']],
  ['--warnings-as-errors a.swift', 1, ['error', 'error']],
  ['--warnings-as-errors code', 1, ['error', 'error']],
  ['--warnings-as-errors=unused-result a.swift', 1, ['error', 'warning']],
  ['--warnings-as-errors unused-variable a.swift', 1, ['warning', 'error']],
])('martlet check %s', (commandLine, expectedStatus, severities) => {
  const text = 'func f() -> Int { 1 }\nfunc g() {\n  f()\n  let unused = 1\n}\n';
  const { status, stderr } = new Workspace({ 'a.swift': text, 'code/a.swift': text }).run(
    `martlet check ${commandLine}`,
  );
  expect([status, stderr.match(/(?<=\d: )(?:error|warning)/g)]).toEqual([expectedStatus, severities]);
});

test('a module with a file that cannot be read is not checked', () => {
  const { status, stderr } = new Workspace({ ...MODULE, 'app/math.swift': Uint8Array.of(0xe9) }).run(
    'martlet check app',
  );
  expect(status).toBe(2);
  expect(stderr.match(/^\S+: error/gm)).toEqual(['app/math.swift:1:1: error']);
});

test.each([
  ['--target amiga', "'amiga' names no platform"],
  ['--swift-version 3', "'3' is no language mode"],
  ['--compiler-version 5.9', "'5.9' is no compiler version from 6.0 on"],
  ['-D A=1', 'has no value'],
  ['--warnings-as-errors=no-such-code', "no warning has the code 'no-such-code'"],
  ['--grammar g.ohm', 'only Swift and its dialects can be checked'],
])('%s is a wrong call', (options, message) => {
  const outcome = new Workspace({ ...MODULE, 'g.ohm': 'G { a = "a" }' }).run(`martlet check ${options} app`);
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('--debug-constraints shows each overload that is tried, and why one wins', () => {
  const source = ['func f<T>(_: T) {}', 'func f(_: Double) {}', 'func f(_: Int) {}', 'f(1)', 'f(2.5)'];
  const workspace = new Workspace({ 'main.swift': source.join('\n') });
  const { status, stderr } = workspace.run('martlet check main.swift --debug-constraints ./main.swift:4');
  expect(status).toBe(0);
  expect(stderr).toContain("$T0 is the literal '1'");
  expect(stderr).toContain('try f(_:): (Double) -> Void (main.swift:2)\n    pruned: 1 nonDefaultLiteral');
  expect(stderr).toContain('f(_:): (Int) -> Void (main.swift:3) ranks above f(_:): (T) -> Void (main.swift:1)');
  expect(stderr).not.toContain('2.5');
  for (const [place, cause] of [
    ['main.swift', 'FILE:LINE'],
    ['other.swift:1', 'not among the files'],
    ['main.swift:9', 'has no line 9'],
  ]) {
    const run = workspace.run(`martlet check main.swift --debug-constraints ${place}`);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  }
});
