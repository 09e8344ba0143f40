// Associated types are inferred from witnesses and defaults, and have to meet their requirements.
protocol Cell {
    associatedtype Value: Hashable
    func write(_ value: Value)
}
class Opaque {}
struct Choosy: Cell {
    func write(_ value: Opaque) {}
    func write(_ value: Int) {}
}
struct Generic: Cell { func write<T>(_ value: T) {} } // expected-error {{'Generic' does not meet the requirements of 'Cell'}}
let chosen = Choosy.Value() // type: chosen is Int

class Account: Identifiable {}
struct Anonymous: Identifiable {} // expected-error {{'Anonymous' does not meet the requirements of 'Identifiable'}}
let id: Account.ID = ObjectIdentifier(Account.self) // type: id is ObjectIdentifier

struct Name: ExpressibleByStringInterpolation { init(stringLiteral text: String) {} }

struct Deck {
    typealias Element = String
    struct Iterator: IteratorProtocol { mutating func next() -> Element? { nil } }
}
let card = Deck.Iterator.Element() // type: card is String

protocol Feature {
    associatedtype Body
    var body: Body { get }
}
extension Feature where Body == Never { var body: Never { fatalError() } }
struct Wrapping<Body>: Feature {}

protocol Delegate: AnyObject {}
protocol Holder { associatedtype Object: AnyObject }
struct Boxed: Holder { typealias Object = any Delegate } // expected-error {{'Boxed' does not meet the requirements of 'Holder'}}

protocol Numbers: Sequence where Element == Int {}
struct Words: Numbers { func makeIterator() -> IndexingIterator<[String]> { fatalError() } } // expected-error {{'Words' does not meet the requirements of 'Numbers'}}

struct Ring: RandomAccessCollection, MutableCollection {
    var startIndex: Int { 0 }
    var endIndex: Int { 1 }
    subscript(index: Int) -> String { get { "" } set {} }
}
struct Stuck: BidirectionalCollection {
    struct Index: Comparable { static func < (left: Index, right: Index) -> Bool { false } }
    var startIndex: Index { Index() }
    var endIndex: Index { Index() }
    subscript(index: Index) -> String { "" }
    func index(after index: Index) -> Index { index } // expected-error {{the instance method 'index(after:)' has the wrong labels: 'BidirectionalCollection' requires 'index(before:)'}}
}

// An extension of a nested type sees the generic parameters around it, but not the members.
struct Label {}
struct Tree<Value> {
    struct Label {}
    struct Branch {}
    struct Leaf {}
}
extension Tree.Leaf {
    func show(_ label: Label, _ value: Value) {} // type: label is Label
    func attach(to branch: Branch) {} // expected-error {{there is no type 'Branch' in scope}}
}
