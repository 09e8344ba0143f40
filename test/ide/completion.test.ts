import { expect, test } from 'vitest';
import { complete } from '../../src/ide/completion/index.js';
import type { Completion } from '../../src/ide/completion/item.js';
import { projectAt } from './cursor.js';

const itemsAt = (code: string): Completion[] => complete(...projectAt(code)).items;
const labelsAt = (code: string): string[] => itemsAt(code).map(({ label }) => label);

const OF_SPOT = ['steps', 'side', 'walk(to:done:)', 'walk(to:fast:done:)'];
const CASES = ['left', 'turn(by:)'];
const SIDES = [...CASES, 'home'];

test.each<[string, string[]]>([
  ['spot.‸', OF_SPOT],
  ['spot.st‸eps', OF_SPOT],
  ['func f() {\n  if spot.‸\n}', OF_SPOT],
  ['func f() { spot.‸\n  let next = 1 }', OF_SPOT],
  ['print(missing, spot.‸', OF_SPOT],
  ['"\\(spot.‸)"', OF_SPOT],
  ['spots.first?.‸', OF_SPOT],
  ['spots.map { $0.‸ }', OF_SPOT],
  ['spots.sorted { a, b in\n  let c = a\n  c.‸', OF_SPOT],
  ['for each in spots { each.‸ }', OF_SPOT],
  ['guard let first = spots.first else { fatalError() }\nfirst.‸', OF_SPOT],
  ['func outer() { let copy = spot; func inner() { copy.‸ } }', OF_SPOT],
  ['struct Holder { var value: Int { spot.‸ } }', OF_SPOT],
  ['spots.map(\\.‸)', ['steps', 'side']],
  ['(1, name: "a").‸', ['0', 'name']],
  ['Spot.‸', ['origin', 'init()', 'init(steps:side:)']],
  ['struct Outer { struct Inner {}; static var n = 1 }\nlet value: Outer.‸', ['Inner']],
  ['face(.‸', SIDES],
  ['if spot.side == .‸ {}', SIDES],
  ['let sides: [Side] = [.left, .‸]', SIDES],
  ['func f() -> Side { return .‸ }', SIDES],
  ['let side: Side? = .‸', [...SIDES, 'none', 'some(_:)']],
  ['func go(_: Side) {}\nfunc go(_: Failure) {}\ngo(.‸)', [...SIDES, 'refused(code:)']],
  ['switch spot.side {\ncase .left: break\ncase .‸\n}', CASES],
  ['// spot.‸', []],
  ['"spot.‸"', []],
  ['let half = 0.‸', []],
  ['let na‸', []],
  ['missing.‸', []],
])('%j', (code, labels) => {
  expect(labelsAt(code)).toEqual(labels);
});

test.each<[string, string[]]>([
  ['face(.left, ‸)', ['speed: <#Int = 1#>', 'from: <#Spot#>']],
  ['face(.left, speed: 2, ‸', ['from: <#Spot#>']],
  ['face(‸)', []],
  ['face(wrong: 1, ‸)', []],
  ['Spot(‸)', ['steps: <#Int#>', 'side: <#Side#>']],
  ['spot.walk(‸', ['to: <#Int#>']],
  ['let side: Side = .turn(‸)', ['by: <#Int#>']],
  ['print(1, 2, ‸)', ['separator: <#String = " "#>', 'terminator: <#String = "\\n"#>', 'to: &<#Target#>']],
])('the labels in %j', (code, texts) => {
  expect(itemsAt(code).flatMap(({ kind, text }) => (kind === 'label' ? text : []))).toEqual(texts);
});

test.each<[string, string, (string | null)[]]>([
  ['func f(spot: Int) { let spot = "a"; ‸ }', 'spot', ['String']],
  ['func f() { ‸; let spot = "a" }', 'spot', ['Spot']],
  ['func f() { ‸; let later = 1 }', 'later', []],
  ['func f() { if true { let inner = 1 }; ‸ }', 'inner', []],
  ['extension Spot { func f() { ‸ } }', 'secret', ['Int']],
  ['extension Spot { func f() { ‸ } }', 'origin', []],
  ['extension Spot { static func f() { ‸ } }', 'steps', []],
  ['do { throw Failure.refused(code: 1) } catch Failure.refused(let code) { co‸ }', 'code', ['Int']],
  ['do { throw Failure.refused(code: 1) } catch Failure.refused(let code) { ‸ }', 'error', []],
  ['do { try print(1) } catch { ‸ }', 'error', ['any Error']],
  ['[1.5].‸', 'first', ['Double?', '((Double) throws -> Bool) throws -> Double?']],
  ['spots.‸', 'joined', []],
  ['_ = 0..<sp‸', 'spots', ['[Spot]']],
  ['func f<Item>(item: ‸', 'Item', ['generic parameter']],
  ['let value: ‸', 'spot', []],
  ['gu‸', 'guard', [null]],
  ['_ = gu‸', 'guard', []],
])('in %j, what is offered as %s', (code, name, details) => {
  expect(itemsAt(code).flatMap((item) => (item.name === name ? [item.detail] : []))).toEqual(details);
});

test('a call is written out, with a trailing closure that has the declared names', () => {
  const textsAt = (code: string): string[] => itemsAt(code).flatMap(({ name, text }) => (name === 'walk' ? text : []));
  const closure = '{ <#steps#>, <#String#> in\n\t<#code#>\n}';
  expect(textsAt('spot.‸')).toEqual([
    `walk(to: <#Int#>) ${closure}`,
    `walk(to: <#Int#>, fast: <#Bool = false#>) ${closure}`,
  ]);
  expect(textsAt('spot.wa‸(to: 1)')).toEqual(['walk']);
});

test('a keyword as a name gets backticks', () => {
  expect(itemsAt('func f(`class`: Int) { ‸ }')[0].text).toBe('`class`');
});
