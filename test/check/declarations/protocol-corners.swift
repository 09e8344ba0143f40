// A name finds the types around a declaration before the associated types of its protocols.
protocol Receiver { associatedtype Failure; func fail(_: Failure) }
struct Retyped<Failure> {
  struct Inner<Next: Receiver>: Receiver where Next.Failure == Failure {
    let next: Next
    func fail(_: Never) {}
    func forward(_ failure: Failure) { next.fail(failure) }
  }
}

// An inherited `Self` is the conforming subclass.
protocol Spawning { static func spawn() -> Self }
class Creature { required init() {}; static func spawn() -> Self { self.init() } }
class Newt: Creature, Spawning {}

// The defaults outvote a member if the other requirements have nothing else.
protocol Gauge { associatedtype Reading; func read() -> Reading; var limit: Reading { get } }
extension Gauge { func read() -> Int { 0 }; var limit: Int { 0 } }
struct Dial: Gauge { func read() -> String { "" } }
let reading = Dial.Reading.self // type: reading is Int.Type

protocol Boxed { associatedtype Box }
struct GenericBox: Boxed { struct Box<T> {} } // expected-error {{[does-not-conform]}}
struct UnboundBox: Boxed { typealias Box = Array } // expected-error {{[does-not-conform]}}
protocol InInts { associatedtype Unit = Int }
protocol InText { associatedtype Unit = String }
protocol InBytes: InInts, InText { associatedtype Unit = UInt8 }
struct Undecided: InInts, InText {} // expected-error {{[does-not-conform]}}
struct Bytes: InBytes {}
let unit = Bytes.Unit.self // type: unit is UInt8.Type

// Witnesses with packs.
protocol Counting { func count<each T>(_ values: repeat each T) -> Int }
struct Counter: Counting { func count<each U>(_ values: repeat each U) -> Int { 0 } }
struct Namer: Counting { func count<each U>(_ values: repeat each U) -> String { "" } } // expected-error {{[does-not-conform]}}
struct Picky: Counting { func count<each U: Hashable>(_ values: repeat each U) -> Int { 0 } } // expected-error {{[does-not-conform]}}
protocol Producing { associatedtype Product; func produce() -> Product }
struct Many<each T>: Producing { func produce() -> (repeat each T) { fatalError() } }

// A conformance needs those that it refines under the same conditions.
struct Cell<T> { var value: T }
extension Cell: Equatable where T: Equatable {}
extension Cell: Comparable { static func < (_: Cell, _: Cell) -> Bool { true } } // expected-error {{[does-not-conform]}}

protocol Feed {
  associatedtype Item
  associatedtype Key: Hashable
  func merge<S: Sequence>(_: S) where S.Element == Item
  func index<S: Sequence>(_: S) where S.Element == Key, S.Element: Hashable
  func sort<S: Sequence>(_: S) where S.Element == Item, S.Element: Comparable // expected-error {{[requirement-constrains-self]}}
  func join<S: Sequence>(_: S) where S.Element == Item, S.Element == Key // expected-error {{[requirement-constrains-self]}}
  typealias Page = [Item]
  typealias Count = Int
}
var page: Feed.Page { fatalError() } // expected-error {{'Page' depends on 'Self', so name it on a type that conforms to 'Feed'}}
let count: Feed.Count = 0
protocol Wide: Feed { typealias Count = Double } // expected-error {{[conflicting-requirements]}}
func rows<S: Sequence>(_: S) where S.Element == [Int],
  S.Element.Element == String {} // expected-error {{[conflicting-requirements]}}

class Holder<Held> { typealias Content = Held }
protocol Holding {}
extension Holding where Self: Holder<Int> { func double(_ content: Content) -> Int { content * 2 } }
extension Holder where Held: Equatable { func describe() {} }
class IntHolder: Holder<Int> { func describe() {} }
struct Wraps<T: Holder<Int>> {}
func wrap(_: Wraps<any Holder<Int> & Holding>) {} // expected-error {{[not-a-subclass]}}

enum Level<Raw: ExpressibleByIntegerLiteral & Equatable>: Raw { case low = 1, high }
let raw = Level<Int8>.high.rawValue // type: raw is Int8

// Derived coding.
class Account { init(number: Int) {} }
class Savings: Account, Decodable {} // expected-error {{[does-not-conform]}}
class Plain {}
class Saved: Plain, Decodable {}
struct Keyed: Encodable { let CodingKeys = 1 } // expected-error {{[does-not-conform]}}
struct Envelope: Encodable {
  enum CodingKeys: CodingKey { case letter }
  var letter: Letter
  struct Letter: Encodable {
    func encode(to encoder: any Encoder) throws { _ = CodingKeys.letter }
  }
}

// A default is taken only from an extension that applies.
protocol Literal { associatedtype Form; func form() -> Form }
extension Literal where Self: BinaryInteger { func form() -> Int { 0 } }
extension Literal where Self: FloatingPoint { func form() -> String { "" } }
extension Float: Literal {}
let form = Float.Form.self // type: form is String.Type

struct Ticks: AsyncSequence, AsyncIteratorProtocol {
  mutating func next() async -> Int? { nil }
  func makeAsyncIterator() -> Ticks { self }
}
let failure = Ticks.Failure.self // type: failure is Never.Type

struct Slot<Content> {}
let content: Slot<Int>.Content = 0 // expected-error {{[unknown-member-type]}}

struct Router<Context: Hashable> { init(context: Context.Type = Int.self) {} }
let router = Router() // type: router is Router<Int>

struct Digits: ExpressibleByIntegerLiteral { init(integerLiteral: String) {} } // expected-error {{[does-not-conform]}}
struct Ratio: ExpressibleByIntegerLiteral { init(integerLiteral: Double) {} }
struct Label: ExpressibleByStringLiteral { init(stringLiteral: StaticString) {} }
struct Big: ExpressibleByIntegerLiteral { init(integerLiteral: StaticBigInt) {} }

typealias Tagged<Tag, Value> = [Value]
let tagged: Tagged<String, Int> = [1]
let untagged: Tagged = [1] // expected-error {{[generic-arguments-missing]}}
