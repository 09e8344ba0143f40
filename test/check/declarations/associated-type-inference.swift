protocol Sink { associatedtype Item; func take(_: Item) }
struct Torn: Sink { func take(_: Int) {}; func take(_: String) {} } // expected-error {{[does-not-conform]}}
struct Decided: Sink { typealias Item = Int; func take(_: Int) {}; func take(_: String) {} }
struct Specific: Sink { func take(_: Any) {}; func take(_: Int) {} }
struct OneThrows: Sink { func take(_: String) throws {}; func take(_: Int) {} }
let specific = Specific.Item.self // type: specific is Int.Type
let oneThrows = OneThrows.Item.self // type: oneThrows is Int.Type

// Each name alone has two answers; only one pair meets all the requirements.
protocol Mapping { associatedtype From; associatedtype To; func map(_: From) -> To; func unmap(_: To) -> From }
struct Codec: Mapping {
  func map(_: Int) -> Bool { true }
  func map(_: String) -> Double { 0 }
  func unmap(_: Bool) -> String { "" }
  func unmap(_: Double) -> String { "" }
  func unmap(_: Double) -> Int { 0 }
}
let to = Codec.To.self // type: to is Double.Type
let from = Codec.From.self // type: from is String.Type

// A constraint of the protocol chooses, and may prefer a default to a member.
protocol Paged { associatedtype Page: Sequence where Page.Element == Int; func page() -> Page }
extension Paged { func page() -> Range<Int> { 0..<1 } }
struct Two: Paged { func page() -> [String] { [] }; func page() -> [Int] { [] } }
struct Unfit: Paged { func page() -> String { "" } }
let two = Two.Page.self // type: two is [Int].Type
let unfit = Unfit.Page.self // type: unfit is Range<Int>.Type

// Of two members that disagree, the one without a default decides.
protocol Relay { associatedtype Message; func log(_: Message); func send(_: Message) }
extension Relay { func log(_: Message) {} }
struct Wire: Relay { func log(_: Int) {}; func send(_: String) {} }
let message = Wire.Message.self // type: message is String.Type

// An extension's condition is about a witness that is inferred from that same type.
struct Bag<T>: Sequence { func makeIterator() -> IndexingIterator<[T]> { fatalError() } }
extension Bag where Element: Hashable { func set() -> Set<T> { Set(self) } }

// Two types whose witnesses mention each other, asked for in both orders.
protocol Node { associatedtype Value; associatedtype Peer: Node; var value: Value { get }; var peer: Peer { get } }
func rightFirst(_ value: Right.Value) -> Int { value }
final class Left: Node { var value: Int { 0 }; var peer: Right { fatalError() } }
final class Right: Node { var value: Left.Value { 0 }; var peer: Left { fatalError() } }
func leftLater(_ value: Left.Peer.Peer.Peer.Value) -> Int { value }

protocol Built { init(_ make: () throws -> Int) rethrows }
struct Throwing: Built { init(_ make: () throws -> Int) throws {} }

// Names that are all defined by each other, and by nothing else.
protocol Tangle {
  associatedtype A
  associatedtype B where B == A
  associatedtype C where C == A, C == B
  associatedtype D where D == A, D == B, D == C
  associatedtype E where E == A, E == B, E == C, E == D
  associatedtype F where F == A, F == B, F == C, F == D, F == E
  associatedtype G where G == A, G == B, G == C, G == D, G == E, G == F
  associatedtype H where H == A, H == B, H == C, H == D, H == E, H == F, H == G
  associatedtype I where I == A, I == B, I == C, I == D, I == E, I == F, I == G, I == H
  associatedtype J where J == A, J == B, J == C, J == D, J == E, J == F, J == G, J == H, J == I
  associatedtype K where K == A, K == B, K == C, K == D, K == E, K == F, K == G, K == H, K == I, K == J
  associatedtype L where L == A, L == B, L == C, L == D, L == E, L == F, L == G, L == H, L == I, L == J, L == K
}
struct Tangled: Tangle {} // expected-error {{[does-not-conform]}}
struct Untangled: Tangle { typealias G = Int }
let untangled = Untangled.A.self // type: untangled is Int.Type
