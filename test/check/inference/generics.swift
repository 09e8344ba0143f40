protocol Shape { associatedtype Unit: BinaryFloatingPoint; var area: Unit { get }; static func make() -> Self }
struct Sq: Shape { var area: Double { 1 }; static func make() -> Sq { .init() } }
extension Sequence where Element: Shape { func total() -> Element.Unit { reduce(0) { $0 + $1.area } } }
let a1 = [Sq()].total() // type: a1 is Double
func twice<T: Numeric>(_ x: T) -> T { x * 2 + 1 }
let a2 = twice(2.5) // type: a2 is Double
func avg<C: Collection>(_ c: C) -> Double where C.Element: BinaryInteger { Double(c.reduce(0, +)) / Double(c.count) }
struct Stack<T>: Sequence, ExpressibleByArrayLiteral {
  var items: [T] = []
  init(arrayLiteral e: T...) { items = e }
  func makeIterator() -> AnyIterator<T> { var c = items; return AnyIterator { c.popLast() } }
}
let s: Stack = [1, 2]
let a3 = s.map { $0 + 1 } // type: a3 is [Int]
struct Ring: RandomAccessCollection { var startIndex: Int { 0 }; var endIndex: Int { 3 }; subscript(i: Int) -> String { "" } }
let a4 = Ring().indices // type: a4 is Range<Int>
let a5 = Ring()[0..<1] // type: a5 is Slice<Ring>
let a6 = Ring().makeIterator() // type: a6 is IndexingIterator<Ring>
struct Count: Sequence, IteratorProtocol { var n = 0; mutating func next() -> Int? { n += 1; return n } }
let a7 = Count().prefix(3) // type: a7 is PrefixSequence<Count>
let a8 = Count().makeIterator() // type: a8 is Count
class Node<T> { var v: T; var next: Node?; weak var prev: Node?; init(_ v: T) { self.v = v }; func copy() -> Self { self }; class func make() -> Self? { nil } }
final class Sub: Node<Int> { override init(_ v: Int) { super.init(v + 1) }; convenience init() { self.init(0) } }
let a9 = Sub().copy() // type: a9 is Sub
let b1 = Sub.make()?.next?.v // type: b1 is Int?
let b2 = Node("a").next === Node("b") // type: b2 is Bool
indirect enum Tree<T: Comparable> { case leaf, node(Tree, T, Tree)
  func insert(_ x: T) -> Tree { guard case let .node(l, v, r) = self else { return .node(.leaf, x, .leaf) }
    return x < v ? .node(l.insert(x), v, r) : .node(l, v, r.insert(x)) } }
let b3 = Tree.leaf.insert(1) // type: b3 is Tree<Int>
struct Opts: OptionSet { let rawValue: Int; static let a = Opts(rawValue: 1 << 0); static let b: Opts = [.a] }
let b4 = Opts.a.union(.b).contains([.a, .b]) // type: b4 is Bool
var o: Opts = []
o.insert(.a)
func each<each T>(_ v: repeat each T) -> (repeat each T) { (repeat each v) }
let b5 = each(1, "a", true) // type: b5 is (Int, String, Bool)
func pairs<each A, each B>(a: repeat each A, b: repeat each B) -> (repeat (each A, each B)) { (repeat (each a, each b)) }
let b6 = pairs(a: 1, "x", b: 2.0, true) // type: b6 is ((Int, Double), (String, Bool))
struct Var<each T> { var t: (repeat each T); init(_ t: repeat each T) { self.t = (repeat each t) } }
let b7 = Var(1, "a") // type: b7 is Var<Int, String>
let b8 = b7.t // type: b8 is (Int, String)
func allEq<each T: Equatable>(_ a: repeat each T) -> Bool { for x in repeat each a { if x != x { return false } }; return true }
func f() async throws -> Int {
  let t = Task { try await f() }
  async let u = f()
  let g = await withTaskGroup(of: Int.self) { group in
    group.addTask { 1 }
    var sum = 0
    for await x in group { sum += x }
    return sum
  }
  let c = await withCheckedContinuation { (k: CheckedContinuation<Int, Never>) in k.resume(returning: 1) }
  let st = AsyncStream<Int> { $0.yield(1); $0.finish() }
  for await v in st.map({ $0 * 2 }) { print(v) }
  try await Task.sleep(nanoseconds: 1)
  try await Task.sleep(for: .seconds(1))
  return try await t.value + u + g + c
}
enum E: Int, CaseIterable, Codable { case a = 1, b }
let c1 = E.allCases.map(\.rawValue) // type: c1 is [Int]
let c2 = E(rawValue: 1) ?? .b // type: c2 is E
let c3 = E.a == .b // type: c3 is Bool
let c4: [E: String] = [.a: "x"]
let c5 = c4[.a] // type: c5 is String?
struct M { subscript<T>(x: T) -> [T] { [x] }; static subscript(i: Int) -> Int { i }; func callAsFunction(_ x: Int) -> String { "" } }
let c6 = M()["a"] // type: c6 is [String]
let c7 = M[1] // type: c7 is Int
let c8 = M()(3) // type: c8 is String
let c9 = M.callAsFunction // type: c9 is (M) -> (Int) -> String
func g(_ x: some Collection<Int>) -> some Sequence<String> { x.map(String.init) }
let d1 = Array(g([1])) // type: d1 is [String]
let anyS: [any Shape] = [Sq()]
let d2 = anyS.map { type(of: $0).make() } // type: d2 is [any Shape]
let d3 = anyS.first?.area // type: d3 is (any BinaryFloatingPoint)?
func open<S: Shape>(_ s: S) -> S { s }
let d4 = open(anyS[0]) // type: d4 is any Shape
infix operator |>: AdditionPrecedence
func |> <A, B>(a: A, f: (A) -> B) -> B { f(a) }
let d5 = 1 |> { $0 + 1 } |> String.init // type: d5 is String
extension Array where Element: Comparable { var sortedCopy: Self { sorted() }; mutating func swapEnds() { swapAt(0, count - 1) } }
extension Optional where Wrapped == String { var orEmpty: String { self ?? "" } }
let d6 = Optional("a").orEmpty // type: d6 is String
extension Int { var d: Double { Double(self) }; static func ** (a: Int, b: Int) -> Int { (0..<b).reduce(1) { r, _ in r * a } } }
infix operator **: MultiplicationPrecedence
let d7 = 2 ** 3 * 4 // type: d7 is Int
let d8 = [1, 2].map(Optional.some) // type: d8 is [Int?]
let d9 = [E.a, .b] // type: d9 is [E]
let e1 = ["a": E.a, "b": .b] // type: e1 is [String: E]
let e2: (Int) -> Int = (+)(1, 2) > 0 ? { $0 } : { -$0 }
let e3 = [{ (x: Int) in x }, { $0 + 1 }] // type: e3 is [(Int) -> Int]
let e4 = { () -> Int? in nil }() ?? 1 // type: e4 is Int
var p = UnsafeMutablePointer<Int>.allocate(capacity: 1)
(p + 1).pointee = p[0]
let e5 = p.advanced(by: 1) - p // type: e5 is Int
let e6 = UnsafeRawPointer(p).load(as: Int.self) // type: e6 is Int
let e7 = unsafeBitCast(1, to: UInt.self) // type: e7 is UInt
let e8 = numericCast(1) as UInt8 // type: e8 is UInt8
let e9 = Mirror(reflecting: s).children.map { $0.label } // type: e9 is [String?]
let f1 = s as Any as? Stack<Int> // type: f1 is Stack<Int>?
let f2 = ObjectIdentifier(Sub.self) == ObjectIdentifier(Sub()) // type: f2 is Bool
let f3: AnyHashable = 1
let f4 = [f3, 2] // type: f4 is [AnyHashable]
let f5 = if a2 > 1 { 1 } else { 2 } // type: f5 is Int
func h<T: FixedWidthInteger>(_ x: T) -> T { var y = x; y <<= 1; y &= ~(1 << 3); return y.magnitude > 2 ? y / 2 : T(truncatingIfNeeded: y.bitWidth) }
func k<T: FloatingPoint>(_ x: T) -> T { x.isNaN ? .zero : (x * x + 1).squareRoot() / 2 }
func m<S: StringProtocol>(_ s: S) -> String { s.isEmpty || s == "a" ? String(s.dropFirst()) : s.uppercased() + s }
func n<C: BidirectionalCollection>(_ c: C) -> C.SubSequence where C.Element: Equatable { let i = c.index(before: c.endIndex); let r = c[..<i].reversed(); _ = r; return c[c.startIndex...i].dropLast() }
struct Wrapper<T: Codable>: Codable { var v: T
  enum CodingKeys: String, CodingKey { case v }
  init(from d: Decoder) throws { let c = try d.container(keyedBy: CodingKeys.self); v = try c.decode(T.self, forKey: .v) } }
struct Auto: Codable { var a: Int; init(from d: Decoder) throws { let c = try d.container(keyedBy: CodingKeys.self); a = try c.decode(Int.self, forKey: .a) } }
struct H: Hashable { var a: Int; func hash(into h: inout Hasher) { h.combine(a) } }
let f6 = H(a: 1).hashValue // type: f6 is Int
let f7 = (1, 2) == (1, 2) // type: f7 is Bool
let f8 = [1, 2] == [1, 2] // type: f8 is Bool
let f9 = 1...3 ~= 2 // type: f9 is Bool
extension String.StringInterpolation { mutating func appendInterpolation(e: E) {} }
let g1 = "\(e: .a)" // type: g1 is String
func v(_ x: Int?) -> Int { switch x { case .some(let y) where y > 0: y; case 0?: 0; case nil: -1; default: 1 } }
let g2 = [3, 1].sorted(by: <).first(where: { $0 > 1 }) ?? 0 // type: g2 is Int
let g3 = Duration.seconds(1) * 2 // type: g3 is Duration
let g4 = [1.0, 2].map { $0.rounded(.down) } // type: g4 is [Double]
let g5 = Swift.max(1, 2.0) // type: g5 is Double
let g6: Float? = 1 + 2
let g7 = [Sub(), Node(1)] // type: g7 is [Node<Int>]
let g8 = \Node<Int>.next?.v // type: g8 is KeyPath<Node<Int>, Int?>
let g9 = Sub()[keyPath: g8] // type: g9 is Int?
