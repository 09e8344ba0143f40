// An optional chain as the left side of `??`.
final class Tree {
  var left: Tree?
  func isSorted(above limit: Int) -> Bool { true }
}
let sorted = Tree().left?.isSorted(above: 1) ?? true // type: sorted is Bool

// A literal shifted by an `Int` takes its type from the other operand.
func isSet(_ word: UInt, _ bit: Int) -> Bool { word & (1 &<< bit) != 0 }

// A closure that is called on the spot learns `inout` from its argument.
var total = 0
let bumped: Void = { $0 += 1 }(&total)

// The address of an array is that of its elements.
func fill(_ pointer: UnsafeMutablePointer<Int>) -> Bool { true }
var numbers = [1, 2]
let filled = fill(&numbers) // type: filled is Bool

// Overloads from protocols that do not refine each other.
let deferred = numbers.lazy.map { $0 > 2 } // type: deferred is LazyMapSequence<[Int], Bool>

// A key path as a function that could throw.
let widths = numbers.map(\.bitWidth) // type: widths is [Int]

// The narrower result breaks a tie.
let task = Task { 1 } // type: task is Task<Int, Never>

// A defaulted parameter beats an empty variadic one.
struct Headers {
  init(_ pairs: [(String, String)] = []) {}
  init(listing pairs: (String, String)...) {}
}
let headers = Headers() // type: headers is Headers

// A weak capture of an optional is not optional twice.
func watch(_ tree: Tree?) -> () -> Bool? { { [weak tree] in tree?.isSorted(above: 0) } }

// A static property may be made from a case or function of the same name.
struct Level {
  static let off = Self.off(quietly: false)
  static func off(quietly: Bool) -> Level { Level() }
}

// An array converts element by element on its way into a generic parameter.
let optionals = [Int?](numbers) // type: optionals is [Int?]

// A subexpression of literals does not make its array `[Any]`.
let mixed = [1 + 1, 2.5] // type: mixed is [Double]

// The cheapest type wins, though another fits first.
let word = "word" // type: word is String
let span = (word.prefix(1) + (word + word.prefix(1))) ... "z" // type: span is ClosedRange<String>

// `super` keeps `Self`.
class Base { func copy() -> Self { self } }
class Derived: Base { override func copy() -> Self { super.copy() } }

// Labels that do not agree are dropped.
let point = (x: 1, y: 2) // type: point is (x: Int, y: Int)
let points = [point, (1, 2)] // type: points is [(Int, Int)]

// `Void()` and a result that only `Void` can decide.
let nothing: Void = Void()
func pause() async {
  await withCheckedContinuation { continuation in
    print("pausing")
    continuation.resume()
  }
}

// A generic type's requirements hold in a signature that mentions it.
struct Joined<Outer: Sequence, Glue: Sequence> where Outer.Element == Glue.Element {
  init(_ outer: Outer, _ glue: Glue) {}
}
extension Sequence {
  func glued<Glue>(with glue: Glue) -> Joined<Self, Glue> { Joined(self, glue) }
}

// A member decides an associated type before a generic parameter of the same name does.
protocol Store<State> {
  associatedtype State
  var state: State { get }
}
struct Boxed<State>: Store { var state: [State] }
func stateOf<S: Store>(_ store: S) -> S.State { store.state }
let state = stateOf(Boxed(state: [1])) // type: state is [Int]

// Coding keys are derived for a hand-written initializer too.
struct Score: Codable {
  var points: Int
  init(from decoder: any Decoder) throws {
    points = try decoder.container(keyedBy: CodingKeys.self).decode(Int.self, forKey: .points)
  }
}

// A default argument decides a generic parameter.
func orZero<T>(_ value: T = 0) -> T { value }
let zero = orZero() // type: zero is Int

// The protocol gives the outer dot its type before the inner one needs it.
protocol Option {}
struct Socket: Option {}
enum Name { case reuse }
extension Option where Self == Socket { static func socket(_ name: Name) -> Socket { Socket() } }
func set<O: Option>(_ option: O) -> O { option }
let option = set(.socket(.reuse)) // type: option is Socket

// A tuple pattern takes elements by label.
let (x: across, y: up) = (y: "up", x: 2) // types: across is Int; up is String

// Hashable values are not compared as `AnyHashable`.
let isOdd = total == 1.5 // expected-error {{no operator '==' takes 'Int' and 'Double'}}

// Errors that name the right fault.
enum Side { case left }
let hasRight = [Side.left].contains(.right) // expected-error {{the type 'Side' has no member 'right'}}
func move(from: Int, to: Int) {}
move(to: 1, from: 2) // expected-error {{the argument 'from' has to come before 'to'}}
let least = numbers.sorted.first // expected-error {{this is a function; call it with '()' to get its '[Int]'}}
let hasWord = numbers + word // expected-error {{no operator '+' takes '[Int]' and 'String'}}
let parsed = Int(numbers) // expected-error {{no initializer of 'Int' takes '[Int]' and fits here}}
let broken = numbers.filter { $0 > 1 }.map { $0 + 1 }.filter { $0 > 1 }.map { $0 + word }.filter { $0 > 1 } // expected-error {{no operator '+' takes 'Int' and 'String'}}

// What the parser drops is not missed a second time.
let pairs = [(1, ("a", true))].map { (id, (name, flag)) in id * 2 } // expected-error {{[unexpected-syntax]}}

// A long closure whose parameter is no literal's default type.
let floats: [Float] = [1]
let folded = floats.reduce(0) { $0 + $1 * $0 - $1 / 2 + $0 * $0 - 3 * $1 + $1 * $1 * 4 - $0 + 1 } // type: folded is Float
let scaled: [Float] = [1, 2].map { $0 * 2 + $0 * 3 - $0 / 4 + 1 }
let spoilt = [1, 2].reduce(0) { $0 + $1 * $0 - $1 / 2 + $0 * $0 - 3 * $1 + $1 * 4 + "a" } // expected-error {{no operator '+' takes 'Int' and 'String'}}

// Nothing anchors these parameters, so every overload of every operator is open.
let hopeless = { $0 + $1 * $0 - $1 / 2 + $0 * $0 - 3 * $1 + $1 * $1 * 4 - $0 + "a" } // expected-error {{this is too complex to check; split it up, or write some of its types}}

let readOnlyPath: WritableKeyPath<String, Int> = \.count // expected-error {{WritableKeyPath<String, Int>}}
let elementPath: WritableKeyPath<[Int], Int> = \.[0]
let valuePath: ReferenceWritableKeyPath<[Int], Int> = \.[0] // expected-error {{ReferenceWritableKeyPath<[Int], Int>}}
let onlyNil = [nil] // expected-error {{[Any?]}}
func transform<T>(_ step: (T) -> T) {}
transform { [$0] } // expected-error {{[cannot-infer]}}
func bounds(_ flag: Bool) -> [Int] {
  let spans = [1].map { n in // type: spans is [(low: Int, high: Int)]
    if flag { return (low: n, high: n) }
    return (0, 0)
  }
  return spans.map(\.low)
}
let average = [4, 5].map(Double.init).reduce(0, +) / 2 // type: average is Double
let sizes = [4, 5]
let third = sizes.map(Double.init).reduce(0, +) / 3 // type: third is Double
