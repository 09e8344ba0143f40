func mean<C: Collection>(_ c: C) -> C.Element where C.Element: FloatingPoint { c.reduce(0, +) / C.Element(c.count) }
func gcd<T: BinaryInteger>(_ a: T, _ b: T) -> T { b == 0 ? a : gcd(b, a % b) }
struct Q: SignedNumeric, Comparable { var n, d: Int; var magnitude: Q { Q(n: abs(n), d: d) }
  init(n: Int, d: Int) { self.n = n; self.d = d }; init(integerLiteral v: Int) { self.init(n: v, d: 1) }
  init?<T: BinaryInteger>(exactly s: T) { guard let v = Int(exactly: s) else { return nil }; self.init(integerLiteral: v) }
  static func + (a: Q, b: Q) -> Q { Q(n: a.n * b.d + b.n * a.d, d: a.d * b.d) }; static func - (a: Q, b: Q) -> Q { a + Q(n: -b.n, d: b.d) }
  static func * (a: Q, b: Q) -> Q { Q(n: a.n * b.n, d: a.d * b.d) }; static func *= (a: inout Q, b: Q) { a = a * b }; static func < (a: Q, b: Q) -> Bool { a.n * b.d < b.n * a.d } }
let q = abs(-Q(n: 1, d: 2) * 3 + 1), m = mean([1, 2.5]), g = gcd(UInt8(12), 18) // type: q is Q
