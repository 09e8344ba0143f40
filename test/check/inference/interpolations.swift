// An interpolation is a call of `appendInterpolation`.
enum Style { case bold, plain }
extension String.StringInterpolation {
  mutating func appendInterpolation(_ value: Int, width: Int) {}
  mutating func appendInterpolation(style: Style) {}
}
let padded = "\(1, width: 3) \(style: .bold) \(2.5)" // type: padded is String
let misspelt = "\(1, widht: 3)" // expected-error {{widht}}
let noCase = "\(style: .italic)" // expected-error {{[unknown-member]}}

struct Query: ExpressibleByStringInterpolation {
  struct StringInterpolation: StringInterpolationProtocol {
    init(literalCapacity: Int, interpolationCount: Int) {}
    mutating func appendLiteral(_ literal: String) {}
    mutating func appendInterpolation(_ number: Int) {}
  }
  init(stringLiteral: String) {}
  init(stringInterpolation: StringInterpolation) {}
}
let byNumber: Query = "id = \(7)"
let byFlag: Query = "id = \(true)" // expected-error {{[type-mismatch]}}
