import { expect, it } from 'vitest';
import { Workspace } from '../support/workspace.js';

function filesChecked(stdout: string): string[] {
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).file);
}

it('finds the targets of a package, and checks a further folder as one more', () => {
  const workspace = new Workspace({
    'Package.swift': `let package = Package(targets: [
      .executableTarget(name: "my-app", dependencies: [.target(name: "Core")], exclude: ["Old.swift"]),
      .target(name: "Core", path: "Library"),
      .target(name: "Extra"),
    ])`,
    'Library/Core.swift': 'public let answer = 42\nlet secret = 1',
    'Sources/my-app/main.swift': 'import Core\nimport Extra\nlet own = answer + extra\nprint(my_app.own)',
    'Sources/my-app/Old.swift': 'broken(',
    'Sources/my-app/Guide.docc/Step.swift': 'broken(',
    'Sources/Extra/Extra.swift': 'public let extra = 1',
    'Sources/CShim/shim.c': '',
    'Tests/CoreTests/Test.swift': '@testable import Core\nlet seen = secret',
  });
  const { status, stdout, stderr } = workspace.run('martlet check . Tests/CoreTests --format json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(filesChecked(stdout)).toEqual([
    'Library/Core.swift',
    'Sources/Extra/Extra.swift',
    'Sources/my-app/main.swift',
    'Tests/CoreTests/Test.swift',
  ]);
});

it("takes the target's own interface, and never a private one", () => {
  const workspace = new Workspace({
    'sdk/Kit.swiftmodule/arm64-apple-ios.swiftinterface': 'public var size: Swift.Float',
    'sdk/Kit.swiftmodule/arm64-apple-macos.private.swiftinterface': 'public var size: Swift.Bool',
    'sdk/Kit.swiftmodule/arm64-apple-macos.swiftinterface': 'public var size: Swift.Double',
    'main.swift': 'import Kit\nlet copy = size',
  });
  expect(workspace.run('martlet check main.swift -I sdk --target macos14 --types')).toMatchObject({
    status: 0,
    stdout: 'main.swift:2:5: copy: Double\n',
    stderr: '',
  });
});

it.each([
  ['empty', "the package 'empty' has no Swift file in a folder under 'empty/Sources'"],
  ['main.swift -I nowhere', "cannot read 'nowhere'"],
  ['main.swift -I main.swift', "-I takes a folder, and 'main.swift' is none"],
])('refuses check %s', (call, message) => {
  const workspace = new Workspace({ 'empty/Package.swift': '', 'main.swift': '' });
  const { status, stderr } = workspace.run(`martlet check ${call}`);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
