import type { DiagnosticCode } from '../../src/diagnostics/catalogue/index.js';

export interface FixItCase {
  readonly code: DiagnosticCode;
  /** Stands before each of the texts. */
  readonly given?: string;
  /** Has exactly one diagnostic. */
  readonly text: string;
  /** The text after the one automatic fix-it, or after each of the choices. */
  readonly fixed: string | readonly string[];
}

const OPTIONALS = 'let n: Int? = 1, s: String? = "", f: (() -> Int)? = nil\nfunc take(_ value: Int) {}\n';
const CALLS = `func move(from: Int, to: Int) {}
func show(_ value: Int, _ other: Int = 0) {}
func bump(_ value: inout Int) {}
func plot(at point: (Int, Int)) {}
func load(done: () -> Void, failed: () -> Void) {}
func count() -> Int { 1 }
var n = 1, pairs = [(1, "a")]
`;
const EFFECTS = 'func risky() throws -> Int { 1 }\nfunc slow() async -> Int { 1 }\n';
const RENAMED = `@available(*, deprecated, renamed: "fresh") func stale() {}
func fresh() {}
@available(*, unavailable, renamed: "put(_:into:)") func put(value: Int, _ box: Int) {}
func put(_ value: Int, into box: Int) {}
@available(*, deprecated, renamed: "New") typealias Old = New
struct New { var size = 1; @available(*, deprecated, renamed: "size") var length: Int { size } }
`;
const NAMES = 'struct Point { var width = 1; static let origin = Point(); enum Side { case left, right } }\n';
const DIRECTION = 'enum Direction { case north, south, turn(by: Int) }\nlet direction = Direction.north\n';

const withGiven = (given: string, cases: readonly FixItCase[]): FixItCase[] =>
  cases.map((each) => ({ given, ...each }));
const row = (code: DiagnosticCode, text: string, fixed: FixItCase['fixed']): FixItCase => ({ code, text, fixed });

export const cases: Record<string, readonly FixItCase[]> = {
  optionals: withGiven(OPTIONALS, [
    row('optional-not-unwrapped', 'take(n)', ['take(n ?? <#default#>)', 'take(n!)']),
    row('optional-not-unwrapped', 'take(n * 2)', ['take((n ?? <#default#>) * 2)', 'take(n! * 2)']),
    row('optional-not-unwrapped', 'take(s?.count)', ['take(s?.count ?? <#default#>)', 'take((s?.count)!)']),
    row('optional-not-unwrapped', 'take(1 as Any as? Int)', [
      'take((1 as Any as? Int) ?? <#default#>)',
      'take((1 as Any as? Int)!)',
    ]),
    row('optional-not-unwrapped', 'var m = n; m += 1', ['var m = n; m! += 1']),
    row('optional-not-unwrapped', '_ = f()', ['_ = f?()', '_ = f!()']),
    row('member-of-optional', '_ = s.count', ['_ = s?.count', '_ = s!.count']),
    row('member-of-optional', '_ = Optional([1])[0]', ['_ = Optional([1])?[0]', '_ = Optional([1])![0]']),
    row('condition-not-bool', 'if n { take(1) }', ['if n != nil { take(1) }']),
    row('unwrapping-non-optional', 'take("a".count!)', 'take("a".count)'),
    row('unwrapping-non-optional', '_ = "a"?.count', '_ = "a".count'),
    row('optional-as-any', 'print(n)', ['print(n ?? <#default#>)', 'print(n!)', 'print(n as Any)']),
    row('optional-as-any', 'let all = [n]; _ = { (_: [Any]) in }(all)', [
      'let all = [n]; _ = { (_: [Any]) in }(all as [Any])',
    ]),
    row('interpolated-optional', '_ = "\\(n)"', ['_ = "\\(n ?? <#default#>)"', '_ = "\\(n as Any)"']),
  ]),
  calls: withGiven(CALLS, [
    row('function-not-called', 'show(count)', 'show(count())'),
    row('function-not-called', '_ = count.description', '_ = count().description'),
    row('missing-ampersand', 'bump(n)', 'bump(&n)'),
    row('stray-ampersand', 'show(&n)', 'show(n)'),
    row('missing-label', 'move(1, 2)', 'move(from: 1, to: 2)'),
    row('extra-label', 'show(value:  1)', 'show(1)'),
    row('wrong-labels', 'move(form: 1, 2)', 'move(from: 1, to: 2)'),
    row('wrong-labels', 'move(start: 1, 2)', ['move(from: 1, to: 2)']),
    row('wrong-labels', 'move(to: 1, form: 2)', ['move(from: 1, to: 2)']),
    row('extra-label', 'show(other: 1, value: 2)', ['show(1, 2)']),
    row('missing-label', 'func pad(left: Int = 0, right: Int = 0) {}; pad(1)', [
      'func pad(left: Int = 0, right: Int = 0) {}; pad(left: 1)',
    ]),
    row('wrong-labels', 'load {} faild: {}', 'load {} failed: {}'),
    row('arguments-out-of-order', 'move(to: 2, from: 1)', ['move(from: 1, to: 2)']),
    row('misgrouped-arguments', 'plot(at: 1, 2)', 'plot(at: (1, 2))'),
    row('misgrouped-arguments', 'pairs.append(2, "b")', 'pairs.append((2, "b"))'),
    row('misgrouped-arguments', 'move((from: 1, to: 2))', 'move(from: 1, to: 2)'),
    row('unused-result', 'count()', ['_ = count()']),
    row('needless-discard', '_ = show(1)', 'show(1)'),
  ]),
  effects: withGiven(EFFECTS, [
    row('missing-try', '_ = risky()', '_ = try risky()'),
    row('missing-try', '_ = 1 + -risky()', '_ = try 1 + -risky()'),
    row('missing-try', '_ = await slow() + risky()', '_ = try await slow() + risky()'),
    row('missing-await', '_ = 1 + slow()', '_ = await 1 + slow()'),
    row('missing-await', '_ = try risky() + slow()', '_ = try await risky() + slow()'),
  ]),
  keywords: [
    row('existential-needs-any', 'var all: [Equatable] = []', 'var all: [any Equatable] = []'),
    row('existential-needs-any', 'var one: Equatable?', 'var one: (any Equatable)?'),
    row(
      'override-needs-keyword',
      'class A { func f() {} }; class B: A { func f() {} }',
      'class A { func f() {} }; class B: A { override func f() {} }',
    ),
    row(
      'immutable-assignment',
      'struct S { var n = 0; func f() { n = 1 } }',
      'struct S { var n = 0; mutating func f() { n = 1 } }',
    ),
    row('immutable-operand', 'let n = 0; n += 1', 'var n = 0; n += 1'),
    row('immutable-operand', 'class C { let n = 0 }; C().n += 1', ['class C { var n = 0 }; C().n += 1']),
    row('missing-label', 'import Kit; func f(x: Int) {}; f(1)', 'import Kit; func f(x: Int) {}; f(x: 1)'),
    row('missing-label', 'import Kit; func f(x: Int) {}; f(kit)', ['import Kit; func f(x: Int) {}; f(x: kit)']),
    row('variable-never-changed', 'func f() { var n = 0; print(n) }', 'func f() { let n = 0; print(n) }'),
    row(
      'parameter-escapes',
      'func keep(_ f: () -> Void) -> () -> Void { f }',
      'func keep(_ f: @escaping () -> Void) -> () -> Void { f }',
    ),
    row('keyword-as-name', 'let default = 1', 'let `default` = 1'),
  ],
  renamings: withGiven(RENAMED, [
    row('deprecated', 'stale()', ['fresh()']),
    row('unavailable', 'put(value: 1, 2)', 'put(1, into: 2)'),
    row('deprecated', 'var value: Old?', ['var value: New?']),
    row('deprecated', '_ = New().length', ['_ = New().size']),
  ]),
  imports: [
    row('unknown-name', 'let rows = IndexSet()', 'import Foundation\nlet rows = IndexSet()'),
    row('unknown-name', 'import Foundation\n_ = IndexSett()', ['import Foundation\n_ = IndexSet()']),
    row('unknown-member', 'import Foundation\n_ = 1.formated()', ['import Foundation\n_ = 1.formatted()']),
    row('unknown-name', 'let now = Date()', 'import Foundation\nlet now = Date()'),
    row(
      'unknown-name',
      '// Roots.\r\nlet root = pow(2.0, 0.5)',
      'import Foundation\r\n// Roots.\r\nlet root = pow(2.0, 0.5)',
    ),
    row('unknown-type', 'import Swift\nvar id: UUID?', 'import Swift\nimport Foundation\nvar id: UUID?'),
    row(
      'unknown-member',
      '_ = "a".components(separatedBy: ",")',
      'import Foundation\n_ = "a".components(separatedBy: ",")',
    ),
  ],
  spelling: withGiven(NAMES, [
    row('unknown-name', 'pirnt(1)', ['print(1)']),
    row('unknown-name', 'let total1 = 1, total2 = 2; _ = total', [
      'let total1 = 1, total2 = 2; _ = total1',
      'let total1 = 1, total2 = 2; _ = total2',
    ]),
    row('unknown-name', 'extension Point { func f() -> Int { widht } }', [
      'extension Point { func f() -> Int { width } }',
    ]),
    row('unknown-name', 'func f() { _ = latr; let later = 1; _ = later }', []),
    row('unknown-type', 'var all: Aray<Int> = []', ['var all: Array<Int> = []']),
    row('unknown-member-type', 'var side: Point.Sied?', ['var side: Point.Side?']),
    row('unknown-member', '_ = Point().Width', ['_ = Point().width']),
    row('unknown-member', '_ = Point().orign', []),
    row('unknown-member', 'let side: Point.Side? = .rihgt', ['let side: Point.Side? = .right']),
    row('unknown-member', '_ = (first: 1, second: 2).secnd', ['_ = (first: 1, second: 2).second']),
    row('unknown-member', 'if case .sme(_) = Optional(1) {}', ['if case .some(_) = Optional(1) {}']),
  ]),
  'generic arguments': [
    row('cannot-infer', 'struct Box<Item> {}; _ = Box()', ['struct Box<Item> {}; _ = Box<<#Item#>>()']),
    row('cannot-infer', 'struct Two<A, B> {}; _ = Two()', ['struct Two<A, B> {}; _ = Two<<#A#>, <#B#>>()']),
  ],
  stubs: [
    {
      code: 'does-not-conform',
      given: `protocol Shape {
  associatedtype Unit
  var name: String { get set }
  static var sides: Int { get }
  init(size: Int)
  mutating func scale(by factor: Double) throws -> Self
  subscript(corner: Int) -> Int { get }
}
`,
      text: 'struct Square: Shape {}',
      fixed: [
        `struct Square: Shape {
  typealias Unit = <#type#>

  var name: String {
    get { <#code#> }
    set { <#code#> }
  }

  static var sides: Int {
    <#code#>
  }

  init(size: Int) {
    <#code#>
  }

  mutating func scale(by factor: Double) throws -> Self {
    <#code#>
  }

  subscript(corner: Int) -> Int {
    <#code#>
  }
}`,
      ],
    },
    row('does-not-conform', 'public class Key: Equatable {\r\n\tvar id = 0\r\n}', [
      'public class Key: Equatable {\r\n\tvar id = 0\r\n\r\n' +
        '\tpublic static func == (lhs: Key, rhs: Key) -> Bool {\r\n\t\t<#code#>\r\n\t}\r\n}',
    ]),
    row('does-not-conform', 'protocol P { init(); mutating func f() }\nclass C: P { init(n: Int) {} }', [
      'protocol P { init(); mutating func f() }\nclass C: P { init(n: Int) {}\n\n' +
        '    required init() {\n        <#code#>\n    }\n\n    func f() {\n        <#code#>\n    }\n}',
    ]),
  ],
  cases: withGiven(DIRECTION, [
    row('switch-not-exhaustive', 'switch direction {\n  case .north: break\n}', [
      'switch direction {\n  case .north: break\n  case .south: <#code#>\n  case .turn(_): <#code#>\n}',
    ]),
    row('switch-not-exhaustive', 'switch 1 { case 1: break }', ['switch 1 { case 1: break\ndefault: <#code#>\n}']),
    row('known-case-left-to-unknown', 'switch direction {\ncase .north, .turn: break\n@unknown default: break\n}', [
      'switch direction {\ncase .north, .turn: break\ncase .south: <#code#>\n@unknown default: break\n}',
    ]),
  ]),
};
