import { expect, test } from 'vitest';
import { definitions, hover } from '../../src/ide/navigation.js';
import { type OutlineEntry, outline } from '../../src/ide/outline.js';
import { DECLARATIONS, projectAt } from './cursor.js';

const WALK = 'func walk(to goal: Int, fast: Bool = false, done: (_ steps: Int, String) -> Void)';

test.each<[string, string | undefined, (string | null)?]>([
  ['let me‸an = 1 + 2.0', 'let mean: Double', null],
  ['spots.map { $‸0.steps }', 'let $0: Spot'],
  ['_ = spot.ste‸ps', 'var steps: Int', 'How far,\nin steps.'],
  ['var other: Sp‸ot?', 'struct Spot', 'A place.\n\nIt has a side.'],
  ['_ = Sp‸ot()', 'struct Spot'],
  ['// Not documentation.\nfunc f‸() {}', 'func f()', null],
  ['enum E {\n  /// Both.\n  case a, b‸\n}', 'case b', 'Both.'],
  ['spot.wa‸lk(to: 1) { _, _ in }', WALK],
  ['spot.wa‸lk(wrong)', WALK],
  ['_ = 1 ‸+ 2', 'static func + (lhs: Int, rhs: Int) -> Int'],
  ['let ratio: Float = 1‸2', 'Float'],
  ['if case .tu‸rn(let n) = spot.side {}', 'case turn(by: Int)'],
  ['miss‸ing', undefined],
  ['  ‸  ', undefined],
])('hover in %j', (code, signature, documentation) => {
  const found = hover(...projectAt(code));
  expect(found?.signature).toBe(signature);
  if (documentation !== undefined) expect(found?.documentation).toBe(documentation);
});

test('hover shows what a generic function comes to', () => {
  expect(hover(...projectAt('_ = ma‸x(1.5, 2)'))?.specialization).toBe('(Double, Double) -> Double');
});

test.each<[string, string[]]>([
  ['_ = spot.si‸de', ['side = Side.left']],
  ['face(.le‸ft, from: spot)', ['left, turn(by: I']],
  ['func f(spot: Int) { _ = sp‸ot }', ['spot: Int) { _ =']],
  ['func f(_: Int) {}\nfunc f(_: Bool) {}\nf‸(true)', ['f(_: Bool) {}\nf(']],
  ['func f(_: Int) {}\nfunc f(_: Bool) {}\nf‸("")', ['f(_: Int) {}\nfun', 'f(_: Bool) {}\nf(']],
  ['func f<Item>(_: It‸em) {}', ['Item>(_: Item) {']],
  ['pri‸nt(1)', []],
])('the definition in %j', (code, texts) => {
  const [project, offset] = projectAt(code);
  expect(definitions(project, offset).map(({ start }) => project.file.text.slice(start, start + 16))).toEqual(texts);
});

test('the outline nests declarations, leaves out local variables, and bears broken code', () => {
  const spell = ({ kind, name, children }: OutlineEntry): string =>
    `${kind} ${name}${children.length > 0 ? ` [${children.map(spell).join(', ')}]` : ''}`;
  const more = 'if true { let local = 1 }\nextension Spot { init(_ n: Int) { let a = 1; func help() {} \n';
  expect(outline(DECLARATIONS + more).map(spell)).toEqual([
    'enum Side [case left, case turn, property home, property count]',
    'enum Failure [case refused]',
    'struct Spot [property steps, property side, property origin, property secret, method walk(to:fast:done:)]',
    'function face(_:speed:from:)',
    'constant spot',
    'constant spots',
    'extension Spot [initializer init(_:) [function help()]]',
  ]);
});
