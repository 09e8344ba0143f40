import { describe, expect, it } from 'vitest';
import { compareModules, type ModuleComparison } from '../../scripts/compare-library/compare.js';
import { parseDeclarations } from '../../scripts/compare-library/parse.js';
import { formatReport } from '../../scripts/compare-library/report.js';

function compare(toolchain: string, library: string): ModuleComparison {
  const moduleOf = (text: string) => new Map([['Kit', parseDeclarations('Kit.swift', text)]]);
  return compareModules(moduleOf(toolchain), moduleOf(library))[0];
}

describe('the same API, spelled in two ways', () => {
  it.each([
    ['module names and sugar', 'public func f(_ a: Kit.Array<Kit.Optional<Kit.Int>>)', 'func f(_ b: [Int?]) -> ()', 1],
    [
      'generic parameters and the place of their constraints',
      'public func f<T, U>(_ t: T, _ u: U) where T: P, T: Q, T.A == U.A, U: ~Copyable',
      'func f<X: Q & P, Y>(_ x: X, _ y: Y) where Y.A == X.A',
      1,
    ],
    [
      'aliases and nested types',
      'public struct Box<T> { public struct Slot {}; public typealias Item = T; public func f(_: Kit.Box<T>.Slot) -> Kit.Box<T>.Item }',
      'struct Box<T> { struct Slot {} }\nextension Box { typealias Item = T; func f(_: Slot) -> T }',
      4,
    ],
    [
      'inherited associated types and implied conformances',
      'public protocol P { associatedtype A }\npublic protocol Q: P { func f() -> Self.A }\nextension S: Q, P {}',
      'protocol P { associatedtype A }\nprotocol Q: P { func f() -> A }\nextension S: Q {}',
      7,
    ],
    [
      'stored properties and bodies',
      'public let a: Int\npublic var b: Int\n@inlinable public var c: Int { get { 1 } _modify { yield &b } }',
      'var a: Int { get }\nvar b: Int { get set }\nvar c: Int { get set }',
      3,
    ],
    [
      'the first branch of an #if',
      '#if new\npublic func f() async\n#else\npublic func f()\n#endif',
      'func f() async',
      1,
    ],
    ['a later release', 'public func f()', '#if compiler(>=6.2)\nfunc f() async\n#else\nfunc f()\n#endif', 1],
  ])('matches across %s', (_, toolchain, library, total) => {
    expect(compare(toolchain, library)).toEqual({ module: 'Kit', total, matched: total, discrepancies: [] });
  });
});

describe('a real difference', () => {
  it.each([
    ['func f() -> Int', 'func f() -> Int?'],
    ['func f() throws', 'func f() rethrows'],
    ['mutating func f()', 'func f()'],
    ['func f() -> Int', '@discardableResult func f() -> Int'],
    ['func f(a: Int = 0)', 'func f(a: Int)'],
    ['func f(a: inout Int)', 'func f(a: Int)'],
    ['func f(a: @escaping () -> Int)', 'func f(a: () -> Int)'],
    ['func f<T: P>(a: T)', 'func f<T>(a: T)'],
    ['init?()', 'init()'],
    ['var a: Int { get nonmutating set }', 'var a: Int { get set }'],
  ])('is seen between `%s` and `%s`', (theirs, ours) => {
    const comparison = compare(`extension S { public ${theirs} }`, `extension S { ${ours} }`);
    expect(comparison).toMatchObject({ total: 1, matched: 0 });
    expect(formatReport([comparison])).toMatch(/^differs Kit\.S\./);
  });

  it('is seen in the conditions of a conformance', () => {
    expect(compare('extension S: P where T: P {}', 'extension S: P {}')).toMatchObject({ total: 1, matched: 0 });
  });
});

it('leaves out what is internal, deprecated, underscored or about SIMD', () => {
  const toolchain = `
    @usableFromInline internal func hidden()
    @available(*, deprecated) public func old()
    @available(swift, deprecated: 4.1) public func older()
    public func _private()
    public struct SIMD2<T> {}
    @available(swift, deprecated: 6) public func notYetOld()`;
  expect(compare(toolchain, '').discrepancies.map(({ name }) => name)).toEqual(['notYetOld()']);
});

it('survives a cycle of aliases', () => {
  const comparison = compare('public typealias A = B\npublic typealias B = A', '');
  expect(comparison).toMatchObject({ total: 2, matched: 0 });
});

it('reports each discrepancy, then the figures', () => {
  const comparison = compare('public func a()\npublic func b(x: Int)\npublic func c()', 'func a()\nfunc c()\nfunc d()');
  expect(formatReport([comparison]).split('\n')).toEqual([
    'missing Kit.b(x:)',
    '  toolchain: (Int) -> ()',
    'extra Kit.d()',
    '  library:   () -> ()',
    '',
    'Kit: 2 of 3 match (66.6%)',
    'All: 2 of 3 match (66.6%)',
    '',
  ]);
});

it('refuses a file that does not parse, and says where', () => {
  expect(() => parseDeclarations('Kit.swift', '\nfunc (')).toThrow(/^Kit\.swift:2:/);
});
