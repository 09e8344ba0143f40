// One operator that two protocols require.
protocol Field { static func / (left: Self, right: Self) -> Self }
protocol Scale { static func / (left: Self, right: Self) -> Self }
func ratio<T: Field & Scale>(_ value: T) -> T { value / value }
func half<T: Field & FloatingPoint>(_ value: T) -> T { value / 2 }

// A derived member meets another protocol's requirement, if its type is right.
protocol Numbered: RawRepresentable { init?(rawValue: Int); var rawValue: Int { get } }
enum Level: Int, Numbered { case low }
enum Name: String, Numbered { case low } // expected-error {{[does-not-conform]}}

// A default may decide a generic argument of the type of a static method.
struct Channel<Failure: Error> { static func make(throwing _: Failure.Type = Never.self) -> Channel { Channel() } }
let channel = Channel.make() // type: channel is Channel<Never>

// Dropping a closure's value is the last resort.
func run(_ work: () -> Void) {}
func run<T>(_ work: () throws -> T) rethrows -> T { try work() }
let names = ["a"]
let kept = run { names }, count = run { names.count } // types: kept is [String]; count is Int
