extension Sequence {
  var lazy: LazySequence<Self> { get }
}

protocol LazySequenceProtocol: Sequence {
  associatedtype Elements: Sequence = Self where Elements.Element == Element
  var elements: Elements { get }
}

extension LazySequenceProtocol where Elements == Self {
  var elements: Self { get }
}

// Operations that wait until an element is asked for.

extension LazySequenceProtocol {
  var lazy: LazySequence<Elements> { get }
  func map<U>(_ transform: @escaping (Element) -> U) -> LazyMapSequence<Elements, U>
  func filter(_ isIncluded: @escaping (Elements.Element) -> Bool) -> LazyFilterSequence<Elements>
  func prefix(while predicate: @escaping (Elements.Element) -> Bool) -> LazyPrefixWhileSequence<Elements>
  func drop(while predicate: @escaping (Elements.Element) -> Bool) -> LazyDropWhileSequence<Elements>
  func compactMap<U>(
    _ transform: @escaping (Elements.Element) -> U?
  ) -> LazyMapSequence<LazyFilterSequence<LazyMapSequence<Elements, U?>>, U>
  func flatMap<Segment: Sequence>(
    _ transform: @escaping (Elements.Element) -> Segment
  ) -> LazySequence<FlattenSequence<LazyMapSequence<Elements, Segment>>>
  @available(swift, deprecated: 4.1, renamed: "compactMap(_:)")
  func flatMap<U>(
    _ transform: @escaping (Elements.Element) -> U?
  ) -> LazyMapSequence<LazyFilterSequence<LazyMapSequence<Elements, U?>>, U>
}

extension LazySequenceProtocol where Element: Sequence {
  func joined() -> LazySequence<FlattenSequence<Elements>>
}

extension LazySequenceProtocol where Elements: LazySequenceProtocol {
  var lazy: Elements { get }
}

protocol LazyCollectionProtocol: Collection, LazySequenceProtocol where Elements: Collection {}

extension LazyCollectionProtocol {
  var lazy: LazyCollection<Elements> { get }
}

extension LazyCollectionProtocol where Elements: LazyCollectionProtocol {
  var lazy: Elements { get }
}

// The wrapper that `lazy` gives.

typealias LazyCollection<T: Collection> = LazySequence<T>

struct LazySequence<Base: Sequence>: Sequence, LazySequenceProtocol {
  typealias Element = Base.Element
  typealias Elements = Base
  typealias Iterator = Base.Iterator

  var elements: Base { get }
  var underestimatedCount: Int { get }
  func makeIterator() -> Base.Iterator
}

extension LazySequence: Collection, LazyCollectionProtocol where Base: Collection {
  typealias Index = Base.Index
  typealias Indices = Base.Indices
  typealias SubSequence = Slice<LazySequence<Base>>

  var count: Int { get }
  var isEmpty: Bool { get }
  var startIndex: Index { get }
  var endIndex: Index { get }
  var indices: Indices { get }
  subscript(position: Index) -> Base.Element { get }
  func index(after i: Index) -> Index
  func index(_ i: Index, offsetBy n: Int) -> Index
  func index(_ i: Index, offsetBy n: Int, limitedBy limit: Index) -> Index?
  func distance(from start: Index, to end: Index) -> Int
}

extension LazySequence: BidirectionalCollection where Base: BidirectionalCollection {
  func index(before i: Index) -> Index
}

extension LazySequence: RandomAccessCollection where Base: RandomAccessCollection {}
extension LazySequence: Sendable where Base: Sendable {}

// Slicing and reversing keep a collection lazy.

extension Slice: LazySequenceProtocol where Base: LazySequenceProtocol {
  typealias Elements = Slice<Base>
}

extension ReversedCollection: LazySequenceProtocol where Base: LazySequenceProtocol {
  typealias Elements = ReversedCollection<Base>
}
