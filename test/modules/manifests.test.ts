import { expect, test } from 'vitest';
import { type Manifest, type ManifestOptions, readManifest } from '../../src/driver/manifest/index.js';
import { chooseManifest } from '../../src/driver/manifest/versions.js';
import { SourceText } from '../../src/source/source-text.js';

function read(text: string, options: Partial<ManifestOptions> = {}): Manifest {
  return readManifest(new SourceText('Package.swift', text), { compilerVersion: '6.0.3', ...options });
}

/** Each target as its name, then its path and dependencies if it has any. */
function targetsOf({ targets }: Manifest): string {
  return targets
    .map(({ name, path, dependencies = ['?'] }) => [name, ...(path ? [`at ${path}`] : []), ...dependencies].join(' '))
    .join(', ');
}

const withTargets = (list: string): string => `let package = Package(name: "P", targets: ${list})`;

test.each([
  [
    'constants',
    `let name = "A"; let root = "Code/" + name\n${withTargets('[.target(name: name, path: "\\(root)/Main")]')}`,
    'A at Code/A/Main',
  ],
  ['a closure', withTargets('["A", "B"].map { .target(name: $0) } + [.target(name: "C")]'), 'A, B, C'],
  [
    'a function below its use',
    `${withTargets('[make("A")]')}\nfunc make(_ name: String, in folder: String = "X") -> Target { .target(name: name, path: folder) }`,
    'A at X',
  ],
  [
    'a helper with the name of what it wraps',
    `extension Target { static func target(name: String, uses: String...) -> Target { .target(name: name, dependencies: uses.map { .target(name: $0) }) } }\n${withTargets('[.target(name: "A", uses: "B", "C")]')}`,
    'A B C',
  ],
  [
    'static members of one name',
    `extension String { static let core = "Core" }
    extension Target { static var core: Target { .target(name: .core) } }
    extension Target.Dependency { static let core: Self = .target(name: .core) }
    ${withTargets('[.core, .target(name: "App", dependencies: [.core])]')}`,
    'Core, App Core',
  ],
  [
    'an enum',
    `enum Module: String, CaseIterable { case core = "Core", App
      var folder: String { switch self { case .core: return "X"; default: return "Y" } } }
    ${withTargets('Module.allCases.map { Target.target(name: $0.rawValue, path: $0.folder) }')}`,
    'Core at X, App at Y',
  ],
  [
    'a struct, which is copied',
    `struct Spec { var name: String; var folder = "X"
      func moved() -> Spec { var copy = self; copy.folder = "Y"; return copy }
      var target: Target { .target(name: name, path: folder) } }
    let first = Spec(name: "A"); var second = first.moved(); second.name = "B"
    ${withTargets('[first, second].map(\\.target)')}`,
    'A at X, B at Y',
  ],
  [
    'later changes',
    `let a: Target = .target(name: "A"); a.path = "X"
    ${withTargets('[a, .target(name: "Old")]')}
    package.targets += [.target(name: "B")]; package.targets.append(.testTarget(name: "T"))
    package.targets.removeAll { $0.name == "Old" }
    for target in package.targets where target.type != .test && target.name != "A" { target.dependencies.append("A") }`,
    'A at X, B A, T',
  ],
  [
    'the platform',
    `${withTargets('[.target(name: "A", dependencies: [.target(name: "B", condition: .when(platforms: [.iOS])), "C"])]')}
    #if os(macOS)\npackage.targets.append(.target(name: "Mac"))\n#endif`,
    'A C',
  ],
  [
    'an empty environment',
    `let isCI = ProcessInfo.processInfo.environment["CI"] != nil
    ${withTargets('[.target(name: isCI ? "CI" : Context.environment["NAME"] ?? "A")]')}
    if let extra = getenv("EXTRA") { package.targets.append(.target(name: "Extra")) }`,
    'A',
  ],
])('reads %s', (_, text, expected) => {
  const manifest = read(text);
  expect(targetsOf(manifest)).toBe(expected);
  expect(manifest).toMatchObject({ hasAllTargets: true, diagnostics: [] });
});

test.each([
  [withTargets('[.target(name: "A")] + discover()'), 'discover'],
  [
    withTargets('[.target(name: "A"), .target(name: "B", path: FileManager.default.currentDirectoryPath)]'),
    'FileManager.default',
  ],
  [`${withTargets('[.target(name: "A")]')}\nif Bool.random() { package.targets = [] }`, 'Bool.random()'],
  [`${withTargets('[.target(name: "A")]')}\nwhile true {}`, 'while true {}'],
  [`${withTargets('[.target(name: "A")]')}\npackage.targets.shuffle()`, 'package.targets.shuffle()'],
])('keeps what it can read of %s, and warns of the rest', (text, unread) => {
  const manifest = read(text);
  expect(targetsOf(manifest)).toBe('A');
  expect(manifest.hasAllTargets).toBe(false);
  expect(manifest.diagnostics.map((each) => manifest.source.slice(each))).toEqual([unread]);
});

test.each([
  ['recursion', 'func again() -> Int { again() }\nlet n = again()'],
  ['a value that is its own', 'enum E { static let a: Int = E.a }\nlet n = E.a'],
  ['a list that doubles', 'var all = [1]\nfor _ in 0..<100 { all += all }'],
  ['a string that doubles', 'var text = "a"\nfor _ in 0..<100 { text = text.appending(text) }'],
  ['nested loops', 'for _ in 0..<9999 { for _ in 0..<9999 { for _ in 0..<9999 {} } }'],
  ['broken syntax', 'let package = Package(name: "P", targets: [.target(name:'],
  ['no package', ''],
])('ends with a warning on %s', (_, text) => {
  expect(read(text).diagnostics[0].code).toBe('manifest-not-read');
});

test('reads flags, default traits, features and the default isolation', () => {
  const text = `// swift-tools-version: 6.2
  let package = Package(name: "P",
    traits: [.default(enabledTraits: ["Fast"]), .trait(name: "Fast", enabledTraits: ["Wide"]), "Wide", "Slow"],
    targets: [.target(name: "A", swiftSettings: [
      .define("OWN"), .define("PHONE", .when(platforms: [.iOS])), .define("SHIP", .when(configuration: .release)),
      .define("WIDE", .when(traits: ["Wide"])), .define("SLOW", .when(traits: ["Slow"])), .unsafeFlags(["-DRAW"]),
      .enableUpcomingFeature("ExistentialAny"), .defaultIsolation(MainActor.self)])])`;
  expect(read(text).targets[0].settings).toMatchObject({
    defines: ['SWIFT_PACKAGE', 'DEBUG', 'Fast', 'Wide', 'OWN', 'WIDE', 'RAW'],
    features: ['ExistentialAny'],
    isMainActorByDefault: true,
  });
  const { defines } = read(text, { target: 'ios', isRelease: true, traits: ['Slow'] }).targets[0].settings;
  expect(defines).toEqual(['SWIFT_PACKAGE', 'Slow', 'OWN', 'PHONE', 'SHIP', 'SLOW', 'RAW']);
});

test.each([
  ['4.0', '', '', '4'],
  ['4.2', '', '', '4.2'],
  ['5.10', '', '', '5'],
  ['6.0', '', '', '6'],
  ['6.0', ', swiftLanguageModes: [.v5]', '', '5'],
  ['5.9', ', swiftLanguageVersions: [.v5, .version("6")]', '', '6'],
  ['5.0', ', swiftLanguageVersions: [.v4, .v4_2]', '', '4.2'],
  ['6.0', '', ', swiftSettings: [.swiftLanguageMode(.v5)]', '5'],
])('the language mode for tools version %s%s%s is %s', (tools, ofPackage, ofTarget, mode) => {
  const text = `// swift-tools-version:${tools}\n${withTargets(`[.target(name: "A"${ofTarget})]${ofPackage}`)}`;
  expect(read(text).targets[0].settings.swiftVersion).toBe(mode);
});

test.each([
  ['5.5', ['5.9', '6.0', '6.1'], 'Package@swift-6.0.swift'],
  ['5.5', ['5.7', '5.9'], 'Package@swift-5.9.swift'],
  ['5.9', ['5.7'], 'Package.swift'],
  ['6.2', ['5.8'], 'Package@swift-5.8.swift'],
  ['5.9', ['6.1'], 'Package.swift'],
])('beside a manifest for %s and those for %j, Swift 6.0.3 takes %s', (regular, others, chosen) => {
  const names = others.map((version) => `Package@swift-${version}.swift`);
  const textOf = (name: string): string => `// swift-tools-version:${others[names.indexOf(name)] ?? regular}`;
  expect(chooseManifest(names, [6, 0, 3], textOf)).toBe(chosen);
});
