extension Sequence where Element: Sequence {
  func joined() -> FlattenSequence<Self>
  func joined<Separator: Sequence>(separator: Separator) -> JoinedSequence<Self>
    where Separator.Element == Element.Element
}

extension Sequence where Element: StringProtocol {
  func joined(separator: String = "") -> String
}

extension BidirectionalCollection where Element == String {
  func joined(separator: String = "") -> String
}

// With a separator.

struct JoinedSequence<Base: Sequence>: Sequence where Base.Element: Sequence {
  typealias Element = Base.Element.Element

  struct Iterator: IteratorProtocol {
    typealias Element = Base.Element.Element
    init<Separator: Sequence>(base: Base.Iterator, separator: Separator) where Separator.Element == Base.Element.Element
    mutating func next() -> Element?
  }

  init<Separator: Sequence>(base: Base, separator: Separator) where Separator.Element == Base.Element.Element
  func makeIterator() -> Iterator
}

extension JoinedSequence: Sendable where Base: Sendable, Base.Element.Element: Sendable {}
extension JoinedSequence.Iterator: Sendable
where Base.Iterator: Sendable, Base.Element.Iterator: Sendable, Base.Element.Element: Sendable {}

// Without one.

typealias FlattenCollection<T: Collection> = FlattenSequence<T> where T.Element: Collection

struct FlattenSequence<Base: Sequence>: Sequence where Base.Element: Sequence {
  typealias Element = Base.Element.Element

  struct Iterator: IteratorProtocol, Sequence {
    typealias Element = Base.Element.Element
    typealias Iterator = FlattenSequence<Base>.Iterator
    mutating func next() -> Element?
  }

  func makeIterator() -> Iterator
}

extension FlattenSequence: Collection where Base: Collection, Base.Element: Collection {
  typealias Indices = DefaultIndices<FlattenSequence<Base>>
  typealias SubSequence = Slice<FlattenSequence<Base>>

  struct Index: Equatable, Comparable {
    static func == (lhs: Index, rhs: Index) -> Bool
    static func < (lhs: Index, rhs: Index) -> Bool
  }

  var startIndex: Index { get }
  var endIndex: Index { get }
  subscript(position: Index) -> Base.Element.Element { get }
  subscript(bounds: Range<Index>) -> SubSequence { get }
  func index(after i: Index) -> Index
  func index(_ i: Index, offsetBy n: Int) -> Index
  func index(_ i: Index, offsetBy n: Int, limitedBy limit: Index) -> Index?
  func formIndex(after i: inout Index)
  func formIndex(_ i: inout Index, offsetBy n: Int)
  func formIndex(_ i: inout Index, offsetBy n: Int, limitedBy limit: Index) -> Bool
  func distance(from start: Index, to end: Index) -> Int
}

extension FlattenSequence: BidirectionalCollection
where Base: BidirectionalCollection, Base.Element: BidirectionalCollection {
  func index(before i: Index) -> Index
  func formIndex(before i: inout Index)
}

extension FlattenSequence.Index: Hashable where Base.Index: Hashable, Base.Element.Index: Hashable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

extension FlattenSequence: Sendable where Base: Sendable {}
extension FlattenSequence.Iterator: Sendable where Base.Iterator: Sendable, Base.Element.Iterator: Sendable {}
extension FlattenSequence.Index: Sendable where Base.Index: Sendable, Base.Element.Index: Sendable {}
