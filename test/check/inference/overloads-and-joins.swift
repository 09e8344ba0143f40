class A { init() {}; required init(x: Int) {}; func me() -> Self { self }; class func mk() -> Self { self.init(x: 1) }; var p = 1; static let shared = A() }
class B: A {}
class C: A { override func me() -> Self { super.me() } }
protocol P { associatedtype T = Int; var v: T { get }; init() ; static var z: Self { get } }
protocol Q: AnyObject { func q() }
struct S: P { var v = 1; static var z: S { S() } }
let a1 = [B(), C()] // type: a1 is [A]
let a2 = [B.self, C.self] // type: a2 is [A.Type]
let a3: [any P.Type] = [S.self]
let a4 = a3[0].init() // type: a4 is any P
let a5 = a3[0].z // type: a5 is any P
let a6 = B.mk() // type: a6 is B
let a7 = B(x: 1).me() // type: a7 is B
let a8 = A.me(B())() // type: a8 is A
let a9 = Bool.random() ? B() : nil // type: a9 is B?
func o(_ x: Int?) -> Int { 0 }
func o(_ x: Any) -> String { "" }
let b1 = o(1) // type: b1 is String
func p(_ x: A) -> Int { 0 }
func p<T: A>(_ x: T) -> String { "" }
let b2 = p(B()) // type: b2 is Int
let b3 = p(A()) // type: b3 is Int
func r(_ x: any P) -> Int { 0 }
func r<T: P>(_ x: T) -> String { "" }
let b4 = r(S()) // type: b4 is Int
let b5 = r(a4) // type: b5 is Int
func s(_ x: [Int]) -> Int { 0 }
func s<T: Sequence>(_ x: T) -> String { "" }
let b6 = s([1]) // type: b6 is Int
let b7 = s(["a"]) // type: b7 is String
let b8 = s([]) // type: b8 is Int
func t(_ f: () -> Int) -> Int { 0 }
func t(_ f: @autoclosure () -> Int) -> String { "" }
let b9 = t({ 1 }) // type: b9 is Int
let c1 = t(1) // type: c1 is String
func u() -> Int { 0 }
func u() -> Int? { 0 }
let c2 = u() // type: c2 is Int
func w(_ x: Double) -> Int { 0 }
func w(_ x: Float) -> String { "" }
let c3 = w(1) // expected-error {{[ambiguous-use]}}
let c4 = w(1.0) // type: c4 is Int
func x(_ a: Character) -> Int { 0 }
func x(_ a: String) -> Bool { true }
let c5 = x("a") // type: c5 is Bool
func y<T>(_ a: T, _ b: T) -> T { a }
let c6 = y(B(), C()) // type: c6 is A
let c7 = y(1, nil) // type: c7 is Int?
let c8 = y([1], []) // type: c8 is [Int]
let c9 = y(1, 2.5) // type: c9 is Double
let d1 = y(Optional(1), 2) // type: d1 is Int?
let d2 = y((1, "a"), (2.5, "b")) // type: d2 is (Double, String)
let d3 = y(B(), Optional(C())) // type: d3 is A?
var iuo: Int! = 1
let d4 = iuo ?? 2 // type: d4 is Int
let d5 = [iuo, 1] // type: d5 is [Int?]
let d6 = iuo! // type: d6 is Int
let d7 = iuo == nil // type: d7 is Bool
let d8 = y(iuo, iuo) // type: d8 is Int?
let d9 = { iuo } // type: d9 is () -> Int?
let e1 = iuo?.description // type: e1 is String?
let e2 = -iuo // type: e2 is Int
var fn: ((Int) -> Int)! = nil
let e3 = fn(1) // type: e3 is Int
let e4 = fn?(1) // type: e4 is Int?
let oo: Int?? = 1
let e5 = oo ?? 1 // type: e5 is Int?
let e6 = oo ?? nil // type: e6 is Int?
let e7 = oo.flatMap { $0 } // type: e7 is Int?
let e8 = oo??.description // type: e8 is String?
let e9 = (oo as Any) as? Int // type: e9 is Int?
let f1 = try? { () throws -> Int?? in 1 }() // type: f1 is Int??
let f2 = [1, 2].first.map { [$0] } ?? [] // type: f2 is [Int]
let f3 = ["a": 1].map { k, v in k + String(v) } // type: f3 is [String]
let f4 = ["a": 1].filter { _, v in v > 0 } // type: f4 is [String: Int]
let f5 = ["a": 1].sorted(by: { $0.1 < $1.1 }).map(\.0) // type: f5 is [String]
let f6 = [(1, "a")].map(\.1) // type: f6 is [String]
let f7 = \[Int].count // type: f7 is KeyPath<[Int], Int>
let f8 = \[String: Int].["a"] // type: f8 is WritableKeyPath<[String: Int], Int?>
let f9 = \A.p.description // type: f9 is KeyPath<A, String>
let g1 = \S.v // type: g1 is WritableKeyPath<S, Int>
let g2 = (\S.v).appending(path: \.description) // type: g2 is KeyPath<S, String>
let g3 = \Optional<Int>.self // type: g3 is WritableKeyPath<Int?, Int?>
let g4: PartialKeyPath<S> = \.v
let g5 = S()[keyPath: g4] // type: g5 is Any
let g6 = { (x: Int, y) in x + y } // type: g6 is (Int, Int) -> Int
let g7 = { $0 && $1 } // type: g7 is (Bool, Bool) -> Bool
let g8 = { () in } // type: g8 is () -> Void
let g9 = { [a = 1] in a } // type: g9 is () -> Int
let h1 = { (x: inout Int) in x += 1 } // type: h1 is (inout Int) -> Void
let h3 = { throw CancellationError() } // type: h3 is () throws -> Void
let h4 = { (n: Int) in switch n { case 0: "a"; default: "b" } } // type: h4 is (Int) -> String
let h5 = { (n: Int) in if n > 0 { print(1) } } // type: h5 is (Int) -> Void
let h7: [_] = [1]
let h8: (_, String) = (1.5, "a")
let h9: Dictionary = ["a": 1]
let i1: Optional = 1
let i2 = Int.init as (Double) -> Int // type: i2 is (Double) -> Int
let i3 = String.uppercased // type: i3 is (String) -> () -> String
let i4 = [1].append // expected-error {{'append(_:)' is 'mutating', so it can be called but not used as a value}}
let i5 = (1 as Int8) + 1 // type: i5 is Int8
let i6 = 1 as Float + 2 // type: i6 is Float
let i7 = (1, 2).0 // type: i7 is Int
let i8 = type(of: a4) // type: i8 is any P.Type
let i9 = (any P).self // type: i9 is (any P).Type
let j1 = [Int].self // type: j1 is [Int].Type
let j2 = (Int, String).self // type: j2 is (Int, String).Type
let j3 = ((Int) -> Void).self // type: j3 is ((Int) -> Void).Type
let j4 = Int?.none // type: j4 is Int?
let j5 = [String: Int]().count // type: j5 is Int
let j6 = Optional<Int>(nilLiteral: ()) // type: j6 is Int?
let j7 = 1 == 1.0 // type: j7 is Bool
let j8 = "a" < "b" // type: j8 is Bool
let j9 = [1] + [2.5] // type: j9 is [Double]
let k1 = 0..<1.5 // type: k1 is Range<Double>
let k2 = ...5 // type: k2 is PartialRangeThrough<Int>
let k3 = "a"..."z" as ClosedRange<Character> // type: k3 is ClosedRange<Character>
let k4 = [1: [1: [1]], 2: [:]] // type: k4 is [Int: [Int: [Int]]]
let k5 = [nil, nil, 1] // type: k5 is [Int?]
let k6 = [[], [1]] // type: k6 is [[Int]]
let k7 = [S(), a4] // type: k7 is [any P]
let k8 = [1 as Any, 2] // type: k8 is [Any]
let k9 = [{ 1 }, { 2 }] // type: k9 is [() -> Int]
let l1 = [A.shared, .shared] // type: l1 is [A]
let l2: A? = .shared.me()
let l3: Int = .init(1.5).magnitude > 1 ? 1 : 0
let l4: Double = -.pi / 2
let l5: [Int] = .init(repeating: 0, count: 1)
let l6: Result<Int, any Error> = .success(1)
let l7: Int? = .some(.max)
let l8: String = .init(describing: 1).uppercased()
func gen<T: P>(_ t: T) -> T.T where T.T: Numeric { t.v + 1 }
let l9 = gen(S()) // type: l9 is Int
func mk<T: P>(_: T.Type = T.self) -> T { T() }
let m1: S = mk()
let m2 = mk(S.self) // type: m2 is S
func df<T>(_ x: T = 0) -> T { x }
let m3 = df() // type: m3 is Int
let m4 = df("a") // type: m4 is String
func va(_ x: Any...) -> Int { 0 }
let m5 = va(1, "a", [1]) // type: m5 is Int
func th<E: Error>(_ f: () throws(E) -> Void) -> E? { nil }
let m6 = th { } // type: m6 is Never? // expected-warning {{'m6' is inferred to be 'Never?', which holds nothing}}
let m7 = th { throw CancellationError() } // type: m7 is (any Error)?
let m8 = withExtendedLifetime(1) { 2 } // type: m8 is Int
let m9 = withExtendedLifetime(1) { $0 } // type: m9 is Int
enum G<T> { case a(T), b(x: Int, y: T), c }
let n1 = G.a(1) // type: n1 is G<Int>
let n2 = G.b(x: 1, y: "a") // type: n2 is G<String>
let n3 = G<Int>.c // type: n3 is G<Int>
let n4 = G<Int>.b // type: n4 is (Int, Int) -> G<Int>
let n5 = [1].map(G.a) // type: n5 is [G<Int>]
typealias Fn<T> = (T) -> T
let n6: Fn = { $0 + 1 }
typealias L = Array
let n7 = L([1]) // type: n7 is [Int]
let n8 = Array("abc")[0] // type: n8 is Character
let n9 = Set([1]).map { $0 } // type: n9 is [Int]
let o1 = Substring("a") + "b" // type: o1 is Substring
let o2 = "a".appending // expected-error {{a value of type 'String' has no member 'appending'}}
let o3 = ContiguousArray([1]) + [2] // type: o3 is ContiguousArray<Int>
let o4 = [1] + ContiguousArray([1]) // type: o4 is [Int]
let o5 = [1].lazy + [2] // type: o5 is [Int]
let o6 = 1.0.nextUp // type: o6 is Double
let o7 = 0x1p2 // type: o7 is Double
let o8 = UInt8(255) &+ 1 << 2 // type: o8 is UInt8
let o9 = UInt8(1) < Int(2) // type: o9 is Bool
let p1 = { () -> Void in () }() // type: p1 is () // expected-warning {{'p1' is inferred to be '()', which holds nothing}}
let p2 = (((1))) // type: p2 is Int
let p3 = (x: 1, (y: 2, 3)) // type: p3 is (x: Int, (y: Int, Int))
let p4: (x: Int, y: Int) = (1, 2)
let p5 = p4 == (1, 2) // type: p5 is Bool
let p6 = [p4, (1, 2)] // type: p6 is [(Int, Int)]
let p7 = [(1, 2), p4] // type: p7 is [(Int, Int)]
