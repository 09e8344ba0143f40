precedencegroup Compose { associativity: right higherThan: Apply }
precedencegroup Apply { associativity: left higherThan: AssignmentPrecedence }
infix operator >>>: Compose; infix operator |>: Apply; infix operator ?=: AssignmentPrecedence; postfix operator %
func >>> <A, B, C>(f: @escaping (A) -> B, g: @escaping (B) -> C) -> (A) -> C { { g(f($0)) } }
func |> <A, B>(a: A, f: (A) -> B) -> B { f(a) }
func ?= <T>(a: inout T?, b: @autoclosure () -> T) { if a == nil { a = b() } }
postfix func % (d: Double) -> Double { d / 100 }
func curry<A, B, C>(_ f: @escaping (A, B) -> C) -> (A) -> (B) -> C { { a in { f(a, $0) } } }
let inc: (Int) -> Int = curry(+)(1)
let text = 2 |> inc >>> inc >>> String.init(describing:) // type: text is String
var o: Double?; o ?= 50%
