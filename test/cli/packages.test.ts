import { expect, test } from 'vitest';
import { Workspace } from '../support/workspace.js';

const WRONG = 'let wrong: Int = "x"';

function manifest(fields: string, tools = '5.9'): string {
  return `// swift-tools-version:${tools}\nlet package = Package(name: "P", ${fields})`;
}

/** Each file that was reported on, with the codes of its diagnostics. */
function check(workspace: Workspace, call = '.'): string[] {
  const { stdout } = workspace.run(`martlet check ${call} --format json`);
  return stdout
    .trim()
    .split('\n')
    .map((line) => {
      const { file, diagnostics } = JSON.parse(line);
      return [file, ...diagnostics.map(({ code }: { code: string }) => code)].join(' ');
    });
}

test('finds a target in each standard folder, and says which targets it cannot check', () => {
  const names = ['A', 'B', 'C', 'D', 'Missing', 'Empty', 'CShim'];
  const workspace = new Workspace({
    'Package.swift': manifest(`targets: ${JSON.stringify(names)}.map { .target(name: $0) }`),
    'Sources/A/a.swift': '',
    'Source/B/b.swift': '',
    'src/C/c.swift': WRONG,
    'srcs/D/d.swift': '',
    'Sources/Empty/README.md': '',
    'Sources/CShim/shim.c': '',
    'Sources/Unlisted/u.swift': WRONG,
  });
  expect(check(workspace)).toEqual([
    'Package.swift target-not-checked target-not-checked',
    'Sources/A/a.swift',
    'Source/B/b.swift',
    'src/C/c.swift type-mismatch',
    'srcs/D/d.swift',
  ]);
});

test('takes every folder for a target if the manifest cannot be read', () => {
  const workspace = new Workspace({ 'Package.swift': manifest('targets: discover()'), 'Sources/A/a.swift': WRONG });
  expect(check(workspace)).toEqual(['Package.swift manifest-not-read', 'Sources/A/a.swift type-mismatch']);
});

test('takes the manifest and the compiler that the tools version asks for', () => {
  const workspace = new Workspace({
    'Package.swift': manifest('targets: [.target(name: "A", exclude: ["Old.swift"])]', '6.2'),
    'Package@swift-6.0.swift': manifest('targets: [.target(name: "A", exclude: ["New.swift"])]', '6.0'),
    'Sources/A/New.swift': '#if compiler(<6.2) || swift(<6) || !hasFeature(RawIdentifiers)\n#error("old")\n#endif',
    'Sources/A/Old.swift': '#if compiler(>=6.1) || hasAttribute(unsafe)\n#error("new")\n#endif',
  });
  expect(check(workspace)).toEqual(['Sources/A/New.swift']);
  expect(check(workspace, '. --compiler-version 6.0')).toEqual(['Sources/A/Old.swift']);
});

test('decides each #if by the settings and the dependencies of its own target', () => {
  const workspace = new Workspace({
    'Package.swift':
      manifest(`targets: [.target(name: "Core", swiftSettings: [.define("FAST")]), .target(name: "CShim"),
      .target(name: "App", dependencies: ["Core", "CShim", .product(name: "Remote", package: "remote")])]`),
    'Sources/CShim/shim.c': '',
    'Sources/Core/c.swift': `#if canImport(App) || canImport(CShim)\n#error("no")\n#endif
      #if FAST && SWIFT_PACKAGE && DEBUG\npublic let level = {\n#if FAST\n3\n#else\n""\n#endif\n}()\n#endif`,
    'Sources/App/a.swift': `import Core\nlet copy: Int = level
      #if FAST || !canImport(CShim) || !canImport(Remote)\n#error("no")\n#endif`,
  });
  expect(check(workspace)).toEqual(['Sources/Core/c.swift', 'Sources/App/a.swift']);
  expect(check(workspace, '. --release')).toContain('Sources/App/a.swift unknown-name');
});

test('leaves resources unchecked, and declares what the build generates for them', () => {
  const workspace = new Workspace({
    'Package.swift': manifest(
      'targets: [.target(name: "A", resources: [.copy("Templates"), .embedInCode("key.txt")])]',
    ),
    'Sources/A/Templates/T.swift': 'struct {{name}} {}',
    'Sources/A/a.swift': 'import Foundation\nlet bundle = Bundle.module\nlet key: String = PackageResources.key_txt',
  });
  expect(check(workspace).map((line) => line.replace(' unknown-import', ''))).toEqual([
    'Sources/A/a.swift type-mismatch',
  ]);
});

test('excuses what a plugin may generate, and says so', () => {
  const workspace = new Workspace({
    'Package.swift': manifest(
      'targets: [.target(name: "A", plugins: ["Schema"]), .target(name: "B", plugins: ["Lint"])]',
    ),
    'Sources/A/a.swift': 'let row = Row()',
    'Sources/B/b.swift': 'let row = Row()',
  });
  expect(check(workspace)).toEqual([
    'Package.swift plugin-not-run',
    'Sources/A/a.swift',
    'Sources/B/b.swift unknown-name',
  ]);
});

test('checks test targets when they are asked for, with their own settings', () => {
  const workspace = new Workspace({
    'Package.swift': manifest(
      'targets: [.target(name: "A"), .testTarget(name: "T", swiftSettings: [.define("TEST")])]',
    ),
    'Sources/A/a.swift': 'let secret = 1',
    'Tests/T/t.swift': '@testable import A\n#if TEST\nlet text: String = secret\n#endif',
  });
  expect(workspace.run('martlet check .')).toMatchObject({
    status: 0,
    stderr: '1 test target left out; add --tests to check all\n',
  });
  for (const call of ['. --tests', '. Tests/T'])
    expect(check(workspace, call)).toContain('Tests/T/t.swift type-mismatch');
});

test('takes the declarations of checked-out and local dependencies, and does not check their code', () => {
  const library = manifest(
    'traits: ["Extra"], dependencies: [.package(url: "https://example.com/Base.git")], targets: [.target(name: "Kit")]',
    '6.1',
  );
  const workspace = new Workspace({
    'app/Package.swift': manifest(
      'dependencies: [.package(path: "../kit", traits: ["Extra"])], targets: [.target(name: "A")]',
      '6.1',
    ),
    'app/Sources/A/a.swift': 'import Kit\nlet fine: Int = base + extra\nlet text: String = base\nlet hidden = shared',
    'kit/Package.swift': library,
    'kit/Sources/Kit/k.swift': `@_exported import Base\npackage let shared = 1\n#if Extra\npublic let extra = 1\n#endif\n${WRONG}`,
    'app/.build/checkouts/Base/Package.swift': manifest('targets: [.target(name: "Base")]'),
    'app/.build/checkouts/Base/Sources/Base/b.swift': 'public let base = 1',
  });
  expect(check(workspace, 'app')).toEqual([
    expect.stringMatching(/^app\S+ type-mismatch (inaccessible|unknown-name)$/),
  ]);
});

test('enforces MemberImportVisibility where the manifest enables it', () => {
  const workspace = new Workspace({
    'Package.swift': manifest(
      `targets: [.target(name: "Kit"),
      .target(name: "A", swiftSettings: [.enableUpcomingFeature("MemberImportVisibility")])]`,
      '6.1',
    ),
    'Sources/Kit/k.swift': 'extension Int { public var twice: Int { 2 * self } }',
    'Sources/A/a.swift': 'import Kit',
    'Sources/A/b.swift': 'let four = 2.twice',
  });
  expect(check(workspace)).toContain('Sources/A/b.swift member-needs-import');
});

test('a dangling link costs only that file', () => {
  const workspace = new Workspace({
    'Package.swift': manifest('targets: [.target(name: "A")]'),
    'Sources/A/a.swift': WRONG,
  });
  workspace.run('ln -s nowhere Sources/A/gone.swift');
  const expected = ['Sources/A/gone.swift dangling-link', 'Sources/A/a.swift type-mismatch'];
  for (const call of ['.', 'Sources/A']) expect(check(workspace, call)).toEqual(expected);
  expect(workspace.run('martlet parse Sources/A --format json').stdout).toMatch(/a\.swift.*\n.*unreadable-file/);
});

test("says what to name in place of an Xcode project's root", () => {
  const workspace = new Workspace({
    'x/App.xcodeproj/project.pbxproj': '',
    'x/App/a.swift': '',
    'x/AppTests/t.swift': '',
  });
  const { status, stderr } = workspace.run('martlet check x');
  expect(status).toBe(2);
  expect(stderr).toMatch(/Name the folder of one target.*'x\/App' and 'x\/AppTests'/);
});

test('an unknown module may have a type with the name of the checked module', () => {
  const workspace = new Workspace({ 'Lists/a.swift': 'import Kit\nlet all: Lists.All = Lists.all' });
  expect(check(workspace, 'Lists')).toEqual(['Lists/a.swift unknown-import']);
});
