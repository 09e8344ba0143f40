import { expect, test } from 'vitest';
import { check } from '../../src/driver/index.js';
import { loadDialect } from '../../src/syntax/grammars/dialects.js';
import { expanded } from './helpers.js';

const options = { grammar: loadDialect('swift2013') };
const inOneLine = (text: string) => text.trim().replace(/\s+/g, ' ');

test.each([
  ['var a : Int[][] = Int[][]()', 'var a : [[Int]] = [[Int]]()'],
  ['var a = new Int[2 + 1][]', 'var a = (0..<(2 + 1)).map { _ in [Int]() }'],
  ['var a = new (Int, String)[2], b = new String', 'var a = (0..<2).map { _ in (Int(), String()) }, b = String()'],
  ['var t : Int.metatype = typeof(1)', 'var t : Int.Type = type(of: 1)'],
  ['var f : Int -> (b : Int) -> Int', 'var f : (Int) -> (_ b: Int) -> Int'],
  ['var (a : Int, (b : Int[], c)) = (1, ([], 2))', 'var (a, (b, c)): (Int, ([Int], _)) = (1, ([], 2))'],
  ['func f(a : [byref] Int, b : [auto_closure] () -> Int) {}', 'func f(a : inout Int, b : @autoclosure () -> Int) {}'],
  ['func [prefix] -(a : String) -> String { return a }', 'prefix func -(a : String) -> String { return a }'],
  [
    'func [asmname="abs"] size(a : Int) -> Int { return a }',
    '@_silgen_name("abs") func size(a : Int) -> Int { return a }',
  ],
  ['func f<S : Sequence requires S.Element == Int>(s : S) {}', 'func f<S : Sequence>(s : S) where S.Element == Int {}'],
  [
    'func add(a : Int)(b : Int) -> Int { return a + b }',
    'func add(a : Int) -> (Int) -> Int { return { (b : Int) -> Int in return a + b } }',
  ],
  [
    'func f((a, b) : (Int, Int)) -> Int { return a + b }',
    'func f(_ __tuple_1: (Int, Int)) -> Int { let (a, b) = __tuple_1 return a + b }',
  ],
  ['func f(a : Int)\n  to(b : Int) _(c : Int) {}', 'func f(_ a : Int, to b : Int, _ c : Int) {}'],
  ['var a = [1].map(func(x) -> Int { return x })', 'var a = [1].map({ x -> Int in return x })'],
  [
    'var a = [(1, 2)].map {|(a, b)| a + b }',
    'var a = [(1, 2)].map {__tuple_1 in let (a, b) = __tuple_1 return a + b }',
  ],
  [
    'oneof T { leaf, node : (Int, Int)\n constructor() { this = :leaf } }',
    'enum T { case leaf case node(Int, Int) init() { self = .leaf } }',
  ],
  [
    'protocol [class_protocol] P { typealias E : Equatable\n func ==(a : This, b : This) -> Bool }',
    'protocol P: AnyObject { associatedtype E: Equatable static func ==(a : Self, b : Self) -> Bool }',
  ],
  [
    'protocol P { var n : Int\n subscript(i : Int) -> Int }',
    'protocol P { var n : Int { get set } subscript(i : Int) -> Int { get set } }',
  ],
  ['print((1, 2).$1, Int.metatype)', 'print((1, 2).1, Int.self)'],
  ['switch 1 { default: ; }', 'switch 1 { default: break }'],
  ['var a = [1].map {|in| in + 1 }', 'var a = [1].map {`in` in `in` + 1 }'],
  ['typealias N : Equatable = Int', 'typealias N = Int'],
  ['class C { destructor { print(1) } }', 'class C { deinit { print(1) } }'],
  ['struct P { x : Int,\n y : Int }', 'struct P { var x: Int var y: Int }'],
  ['struct P { constructor(a : Int) to(b : Int) {} }', 'struct P { init(_ a : Int, to b : Int) {} }'],
  [
    'var n = 0\nvar m : Int { get: return n set: n = value }',
    'var n = 0 var m : Int { get { return n } set(value) { n = value } }',
  ],
  ['struct B { var true : Int\n func init() {} }', 'struct B { var `true` : Int func `init`() {} }'],
  [
    `print('a', '"', '\\x41', "\\u00e9\\\\x41")`,
    'print(Character("a"), Character("\\""), Character("\\u{41}"), "\\u{00e9}\\\\x41")',
  ],
  ['var a = true\nvar b = a? 1 : 0', 'var a = true var b = a ? 1 : 0'],
  ['foreach i in 0..3 { do { print(i) } while i < 0 }', 'for i in 0..<3 { repeat { print(i) } while i < 0 }'],
  [';\nimport swift', 'import Swift'],
])('%j is rewritten to Swift that checks', (text, swift) => {
  expect(inOneLine(expanded(text, options))).toBe(swift);
  const { diagnostics } = check([{ name: 'main.swift', text }], options).files[0];
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each([
  'let this = 1\nprint(this)',
  'let (x: a, y: b) = (x: 1, y: 2)',
  'do {}\nwhile false {}',
  'func f() -> [Int] where T: P {}',
  'switch a { case let b?: c?.d(e ? f : g) }',
  'new(x)',
  'f { [weak self] in g() }',
  'for case let copy in copies {}',
  'print(#"\\x41"#)',
])("today's %j keeps its meaning", (text) => {
  expect(expanded(text, options)).toBe(text);
});

test.each([
  ['var a : Int[4]', 'has no size'],
  ['struct S { func [conversion] __conversion() -> Int {} }', 'no implicit conversions'],
  ['func [fast] f() {}', "nothing for the attribute 'fast'"],
  ['var a : (x : Int, y : Int = 0)', 'cannot have a default value'],
  ['typealias A', "an alias needs '='"],
  ['func [objc] f(a) {}', 'needs a type'],
  [':dump_ast', 'a command of the REPL'],
])("%j is an error, as today's Swift cannot say it", (text, message) => {
  expect(expanded(text, options)).toContain(message);
});
