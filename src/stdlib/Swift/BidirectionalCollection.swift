protocol BidirectionalCollection<Element>: Collection
where SubSequence: BidirectionalCollection, Indices: BidirectionalCollection {
  func index(before i: Index) -> Index
  func formIndex(before i: inout Index)
  func index(_ i: Index, offsetBy distance: Int) -> Index
  func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?
  func distance(from start: Index, to end: Index) -> Int
}

extension BidirectionalCollection {
  func formIndex(before i: inout Index)
  func index(_ i: Index, offsetBy distance: Int) -> Index
  func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?
  func distance(from start: Index, to end: Index) -> Int

  var last: Element? { get }
  func last(where predicate: (Element) throws -> Bool) rethrows -> Element?
  func lastIndex(where predicate: (Element) throws -> Bool) rethrows -> Index?
  func suffix(_ maxLength: Int) -> SubSequence
  func dropLast(_ k: Int) -> SubSequence
  func reversed() -> ReversedCollection<Self>
}

extension BidirectionalCollection where Element: Equatable {
  func lastIndex(of element: Element) -> Index?
}

extension BidirectionalCollection where SubSequence == Self {
  mutating func popLast() -> Element?
  @discardableResult
  mutating func removeLast() -> Element
  mutating func removeLast(_ k: Int)
}

// Random access.

protocol RandomAccessCollection<Element>: BidirectionalCollection
where SubSequence: RandomAccessCollection, Indices: RandomAccessCollection {
  func index(_ i: Index, offsetBy distance: Int) -> Index
  func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?
  func distance(from start: Index, to end: Index) -> Int
}

extension RandomAccessCollection {
  func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?
}

extension RandomAccessCollection where Index: Strideable, Index.Stride == Int, Indices == Range<Index> {
  var indices: Range<Index> { get }
  func index(after i: Index) -> Index
  func index(before i: Index) -> Index
  func index(_ i: Index, offsetBy distance: Index.Stride) -> Index
  func distance(from start: Index, to end: Index) -> Index.Stride
}

// A collection read backwards.

struct ReversedCollection<Base: BidirectionalCollection>: Sequence, BidirectionalCollection {
  typealias Element = Base.Element
  typealias Indices = DefaultIndices<ReversedCollection<Base>>
  typealias SubSequence = Slice<ReversedCollection<Base>>

  struct Iterator: IteratorProtocol, Sequence {
    typealias Element = Base.Element
    typealias Iterator = ReversedCollection<Base>.Iterator
    mutating func next() -> Base.Element?
  }

  struct Index: Equatable, Comparable {
    init(_ base: Base.Index)
    var base: Base.Index { get }
    static func == (lhs: Index, rhs: Index) -> Bool
    static func < (lhs: Index, rhs: Index) -> Bool
  }

  var startIndex: Index { get }
  var endIndex: Index { get }
  subscript(position: Index) -> Base.Element { get }
  func makeIterator() -> Iterator
  func index(after i: Index) -> Index
  func index(before i: Index) -> Index
  func index(_ i: Index, offsetBy n: Int) -> Index
  func index(_ i: Index, offsetBy n: Int, limitedBy limit: Index) -> Index?
  func distance(from start: Index, to end: Index) -> Int
  func reversed() -> Base
}

extension ReversedCollection: RandomAccessCollection where Base: RandomAccessCollection {}

extension ReversedCollection.Index: Hashable where Base.Index: Hashable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

extension ReversedCollection: Sendable where Base: Sendable {}
extension ReversedCollection.Iterator: Sendable where Base: Sendable, Base.Index: Sendable {}
extension ReversedCollection.Index: Sendable where Base.Index: Sendable {}
