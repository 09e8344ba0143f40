import { describe, expect, it } from 'vitest';
import type { Diagnostic } from '../../../src/diagnostics/diagnostic.js';
import { check } from '../../../src/driver/index.js';

function diagnosticsOf(files: Record<string, string>): Diagnostic[] {
  const result = check(Object.entries(files).map(([name, text]) => ({ name, text })));
  return result.files.flatMap(({ diagnostics }) => diagnostics);
}

function findings(files: Record<string, string>): string[] {
  return diagnosticsOf(files).map(({ file, line, code }) => `${file}:${line} ${code}`);
}

function codesIn(text: string): string[] {
  return diagnosticsOf({ 'main.swift': text }).map(({ code }) => code);
}

describe('several files', () => {
  it('allows top-level code only in main.swift', () => {
    const files = { 'app/main.swift': 'var count: Int\nprint(1)', 'other.swift': 'var total: Int\nprint(2)' };
    expect(findings(files)).toEqual(['other.swift:1 missing-initial-value', 'other.swift:2 top-level-code']);
  });

  it('blames the later file for a redeclaration, and keeps private names apart', () => {
    const text = 'func shared() {}\nprivate func own() {}';
    expect(findings({ 'a.swift': text, 'b.swift': text })).toEqual(['b.swift:1 redeclaration']);
  });

  it('derives a conformance only in the file of the type', () => {
    const files = {
      'a.swift': 'struct Point { var x: Int }\nenum Side { case left }',
      'b.swift': 'extension Point: Equatable {}\nextension Side: Hashable {}',
    };
    expect(findings(files)).toEqual(['b.swift:1 does-not-conform']);
  });
});

describe('an import without an interface', () => {
  it('gives one warning for the run, which names every such module', () => {
    const found = diagnosticsOf({
      'a.swift': 'import Foundation\nimport Charts',
      'b.swift': 'import Charts\nimport Maps',
    });
    expect(found).toMatchObject([{ file: 'a.swift', line: 2, code: 'unknown-import' }]);
    expect(found[0].message).toContain("'Charts' and 'Maps'");
  });

  it.each([
    'class Screen: Controller { override func appear() {}; var title: String }',
    'protocol Named { var name: String { get } }\nclass Screen: Controller, Named {}',
    'struct Row: Hashable, Codable { var colour: Colour }',
    'protocol Named { func name() }\nextension String: Named {}',
    'enum Corner: Angle { case right = 90 }',
    '@Model class Trip { var name: String }',
    'extension View where Body: Equatable { var isWide: Bool { true } }',
    'func nodes<T>(of graph: Graph<T>) -> Set<T> { Set<T>() }',
    '@Feature struct Outer { @dynamicMemberLookup enum Action {} }',
    'protocol Flag: Marker {}\nextension Flag { var size: Int { 0 } }\nextension Flag where Self: Hashable { var size: Int { 1 } }',
    'class Cell: View {}\nclass Item {}\nclass List { func add(_ cell: Cell) {} }\nclass Menu: List { func add(_ item: Item) {} }',
    'func <<< (left: Int, right: Int) -> Int { left }',
    'func show(_ item: Colour) {}\nfunc show(_ item: Shade) {}',
  ])('excuses %s', (text) => {
    expect(codesIn(`import Elsewhere\n${text}`)).toEqual(['unknown-import']);
  });

  it.each([
    ['struct Row: CustomStringConvertible { var description: Int }', 'does-not-conform'],
    ['class Base {}\nclass Row: Base { override func draw() {} }', 'nothing-to-override'],
    ['struct Row { var next: Row?; var colour: Colour }', 'infinite-struct'],
  ])('does not excuse %s', (text, code) => {
    expect(codesIn(`import Elsewhere\n${text}`)).toEqual(['unknown-import', code]);
  });
});

describe('a syntax error', () => {
  it.each([
    'protocol Runner { func run() }\nstruct Job: Runner {\n  func () {}\n}',
    'func scale<T>(\n  by factor: \n) {}',
    'var size: Int {\n  get { 1 }\n  junk\n}',
    'precedencegroup Blend {\n  associativity right\n}\ninfix operator <+>: Blend',
  ])('is the only finding in %j', (text) => {
    expect(codesIn(text)).toEqual([expect.stringMatching(/-syntax$/)]);
  });
});

it('explains a failed conformance with the requirement and each candidate', () => {
  const text = `protocol Runner { func run(times: Int) }
struct Job: Runner, Equatable {
  var action: () -> Void
  func run(times: Double) {}
  mutating func run(times: Int) {}
}`;
  const [error, ...others] = diagnosticsOf({ 'main.swift': text });
  expect(others).toEqual([]);
  expect(error.message).toBe("'Job' does not meet the requirements of 'Runner' and 'Equatable'");
  expect(
    error.notes.filter(({ file }) => file === 'main.swift').map(({ line, message }) => `${line}: ${message}`),
  ).toEqual([
    "1: 'Runner' requires the instance method 'run(times:)' of type '(Int) -> Void'",
    "4: this candidate has the type '(Double) -> Void'",
    "5: this candidate is 'mutating', and the requirement is not",
    "3: 'action' holds a '() -> Void', which is not 'Equatable'",
  ]);
});

it.each([
  ['class A { func f() {} }\nclass B: A { @inline(never) public func f() {} }', '@inline(never) override public func'],
  ['class A { required init() {} }\nclass B: A { init() {} }', '{ required init() {} }'],
  ['class A { init(x: Int) {} }\nextension A { init() { self.init(x: 1) } }', '{ convenience init()'],
  ['struct A { func == (a: A, b: A) -> Bool { true } }', '{ static func =='],
  ['struct A { class func f() {} }', '{ static func f'],
  ['struct A { private let size: Int { 1 } }', 'private var size'],
  ['enum A { case end, link(A) }', 'indirect enum A'],
  ['var keys: [Hashable?] = []', '[(any Hashable)?]'],
  ['var keys: [Int!] = []', '[Int?]'],
])('offers a fix that mends %j', (text, mended) => {
  const [{ fixIts }] = diagnosticsOf({ 'main.swift': text });
  const [edit] = fixIts[0].edits;
  const fixed = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  expect(fixed).toContain(mended);
  expect(codesIn(fixed)).toEqual([]);
});
