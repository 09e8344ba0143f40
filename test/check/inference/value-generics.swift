struct Grid<let rows: Int, let columns: Int> {
  var cells: Int { rows * columns }
  var rows: Int { Self.rows }
  func transposed() -> Grid<columns, rows> { .init() }
  static func * <let other: Int>(left: Grid, right: Grid<columns, other>) -> Grid<rows, other> { .init() }
  func grow() { columns = 1 } // expected-error {{[immutable-assignment]}}
}
extension Grid where rows == columns { func trace() -> Int { [rows, columns][0] } }
extension Grid where rows == 1 { func asRow() -> Grid<1, columns> { self } }
typealias Square<let side: Int> = Grid<side, side>
protocol HasRows { static var rows: Int { get } }
extension Grid: HasRows {}

let wide = Grid<2, 0x10>()
let tall = wide.transposed() // type: tall is Grid<16, 2>
let square = wide * tall // type: square is Grid<2, 2>
let same: Square<2> = square
let trace = square.trace() // type: trace is Int
let columns = Grid<1, -3>.columns // type: columns is Int
let partial: Grid<_, 2> = tall // type: partial is Grid<16, 2>
_ = wide.trace() // expected-error {{[member-conditions-unmet]}}
_ = wide * wide // expected-error {{[operator-not-applicable]}}
let other: Grid<2, 3> = wide // expected-error {{'Grid<2, 16>' does not convert to the declared type 'Grid<2, 3>'}}

struct Untyped<let n> {} // expected-error {{a value parameter has to be an 'Int': write 'let n: Int'}}
struct Named<let n: String> {} // expected-error {{[value-parameter-not-int]}}
struct Misused<let n: Int, T> {
  var a: n // expected-error {{'n' is a value, and a type is needed here}}
  var b: Array<3> // expected-error {{[value-used-as-type]}}
  var c: Grid<T, n> // expected-error {{'T' is a type, and an integer or a value parameter is needed here}}
}
extension Misused where n: Equatable {} // expected-error {{[value-used-as-type]}}
extension Misused where n == Int {} // expected-error {{[type-used-as-value]}}
extension Misused where T == 1 {} // expected-error {{[value-used-as-type]}}
extension Misused where n == 1, n == 2 {} // expected-error {{[conflicting-requirements]}}
