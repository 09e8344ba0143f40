struct Matrix<T: Numeric>: Equatable, CustomStringConvertible { let rows, columns: Int; private(set) var cells: [T]
  init(rows: Int, columns: Int, _ f: (Int, Int) -> T = { _, _ in .zero }) { self.rows = rows; self.columns = columns; cells = (0..<rows * columns).map { f($0 / columns, $0 % columns) } }
  subscript(r: Int, c: Int) -> T { get { cells[r * columns + c] } _modify { yield &cells[r * columns + c] } }
  static func * (a: Self, b: Self) -> Self { Matrix(rows: a.rows, columns: b.columns) { r, c in (0..<a.columns).reduce(0) { $0 + a[r, $1] * b[$1, c] } } }
  static func *= (a: inout Self, b: Self) { a = a * b }
  var description: String { stride(from: 0, to: cells.count, by: columns).map { cells[$0..<$0 + columns].map { "\($0)" }.joined(separator: " ") }.joined(separator: "\n") } }
var m = Matrix(rows: 2, columns: 2) { $0 == $1 ? 1.0 : 0 }
m[0, 1] += 2
m *= m
