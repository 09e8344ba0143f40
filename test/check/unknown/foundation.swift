import Foundation

// Declared.
let root = sqrt(2.0) // type: root is Double
let parts = "a,b".components(separatedBy: ",") // type: parts is [String]
let width: CGFloat = root
let formatter = DateFormatter() // type: formatter is DateFormatter
let day = Calendar.current.dateComponents([.year, .day], from: Date()).day // type: day is Int?
let length: Int = Data().base64EncodedString() // expected-error {{'String'}}
let pattern = try NSRegularExpression(pattern: "a+", options: [.caseInsensitive])
let found = pattern.firstMatch(in: "aa", range: NSRange(location: 0, length: 2))?.range // type: found is NSRange?
let price = Decimal(3) * 1.5 + 2 // type: price is Decimal

// Known by name only.
let text = 5.formatted() + Date().formatted(.iso8601) // type: text is _
let archiver = NSKeyedArchiver(requiringSecureCoding: true)
let rows = IndexSet(integer: 1)
let process = getpid()
let parsed = try Int("1,000", format: .number)
let predicate = #Predicate<Int> { $0 > 1 }

struct Countdown: Sequence, IteratorProtocol {
  func next() -> Int? { nil }
}
let ordered = Countdown().sorted(using: KeyPathComparator(\.self))

// An overload of ours does not hide C's.
struct Socket {}
func close(_ socket: Socket) {}
func shut(descriptor: Int32) { close(descriptor) }

protocol Presentable { func formatted() -> String }
extension Int: Presentable {}
protocol Weighed { var weight: Int { get } }
extension Int: Weighed {} // expected-error {{[does-not-conform]}}

// In none of the lists.
let size = "abc".lenght // expected-error {{[unknown-member]}}
prnt(root) // expected-error {{[unknown-name]}}
let other = DateFormater() // expected-error {{[unknown-name]}}
func load(_ manager: FileManger) {} // expected-error {{[unknown-type]}}
let invented = formatter.favouriteColour // expected-error {{[unknown-member]}}
let nothing = Countdown().frobnicate() // expected-error {{[unknown-member]}}
let unlabeled = "a,b".components(by: ",") // expected-error {{'separatedBy:'}}
let locked = pthread_mutex_lok(nil) // expected-error {{[unknown-name]}}
let qualified = Foundation.nonsense // expected-error {{[unknown-member]}}
let sum = 1 <+> 2 // expected-error {{no infix operator '<+>'}}

enum Side: Equatable { case left, right }
let side: Side = .middle // expected-error {{[unknown-member]}}

final class Sheet: NSCopying {
  func copy(with zone: NSZone? = nil) -> Any { Sheet() }
  func add(row: Int) {}
}
Sheet().add(1) // expected-error {{'row:'}}

var sides = [Side.left]
sides.sort { $0.rank < $1.hashValue } // expected-error {{[unknown-member]}}

// What is declared for another system is not missing. What needs an optional framework is.
struct Store {}
#if !os(Linux)
extension Store { func observe() {} }
#endif
#if canImport(SceneKit)
extension Store { func render() {} }
#endif
Store().observe()
Store().render() // expected-error {{[unknown-member]}}
