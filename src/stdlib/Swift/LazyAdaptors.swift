// map

typealias LazyMapCollection<T: Collection, U> = LazyMapSequence<T, U>

struct LazyMapSequence<Base: Sequence, Element>: Sequence, LazySequenceProtocol {
  typealias Elements = LazyMapSequence<Base, Element>

  struct Iterator: IteratorProtocol, Sequence {
    typealias Iterator = LazyMapSequence<Base, Element>.Iterator
    var base: Base.Iterator { get }
    mutating func next() -> Element?
  }

  var underestimatedCount: Int { get }
  func makeIterator() -> Iterator
  func map<U>(_ transform: @escaping (Element) -> U) -> LazyMapSequence<Base, U>
}

extension LazyMapSequence: Collection, LazyCollectionProtocol where Base: Collection {
  typealias Index = Base.Index
  typealias Indices = Base.Indices
  typealias SubSequence = LazyMapSequence<Base.SubSequence, Element>

  var count: Int { get }
  var isEmpty: Bool { get }
  var startIndex: Index { get }
  var endIndex: Index { get }
  var indices: Indices { get }
  subscript(position: Index) -> Element { get }
  subscript(bounds: Range<Index>) -> SubSequence { get }
  func index(after i: Index) -> Index
  func index(_ i: Index, offsetBy n: Int) -> Index
  func index(_ i: Index, offsetBy n: Int, limitedBy limit: Index) -> Index?
  func formIndex(after i: inout Index)
  func distance(from start: Index, to end: Index) -> Int
  func map<U>(_ transform: @escaping (Element) -> U) -> LazyMapSequence<Base, U>
}

extension LazyMapSequence: BidirectionalCollection where Base: BidirectionalCollection {
  func index(before i: Index) -> Index
  func formIndex(before i: inout Index)
}

extension LazyMapSequence: RandomAccessCollection where Base: RandomAccessCollection {}

// filter

typealias LazyFilterCollection<T: Collection> = LazyFilterSequence<T>

struct LazyFilterSequence<Base: Sequence>: Sequence, LazySequenceProtocol {
  typealias Element = Base.Element
  typealias Elements = LazyFilterSequence<Base>

  struct Iterator: IteratorProtocol, Sequence {
    typealias Element = Base.Element
    typealias Iterator = LazyFilterSequence<Base>.Iterator
    var base: Base.Iterator { get }
    mutating func next() -> Base.Element?
  }

  func makeIterator() -> Iterator
  func filter(_ isIncluded: @escaping (Base.Element) -> Bool) -> LazyFilterSequence<Base>
}

extension LazyFilterSequence: Collection, LazyCollectionProtocol where Base: Collection {
  typealias Index = Base.Index
  typealias Indices = DefaultIndices<LazyFilterSequence<Base>>
  typealias SubSequence = LazyFilterSequence<Base.SubSequence>

  var underestimatedCount: Int { get }
  var startIndex: Index { get }
  var endIndex: Index { get }
  subscript(position: Index) -> Base.Element { get }
  subscript(bounds: Range<Index>) -> SubSequence { get }
  func index(after i: Index) -> Index
  func index(_ i: Index, offsetBy n: Int) -> Index
  func index(_ i: Index, offsetBy n: Int, limitedBy limit: Index) -> Index?
  func formIndex(after i: inout Index)
  func formIndex(_ i: inout Index, offsetBy n: Int)
  func formIndex(_ i: inout Index, offsetBy n: Int, limitedBy limit: Index) -> Bool
  func distance(from start: Index, to end: Index) -> Int
}

extension LazyFilterSequence: BidirectionalCollection where Base: BidirectionalCollection {
  func index(before i: Index) -> Index
  func formIndex(before i: inout Index)
}

// prefix(while:)

typealias LazyPrefixWhileCollection<T: Collection> = LazyPrefixWhileSequence<T>

struct LazyPrefixWhileSequence<Base: Sequence>: Sequence, LazySequenceProtocol {
  typealias Element = Base.Element
  typealias Elements = LazyPrefixWhileSequence<Base>

  struct Iterator: IteratorProtocol, Sequence {
    typealias Element = Base.Element
    typealias Iterator = LazyPrefixWhileSequence<Base>.Iterator
    mutating func next() -> Base.Element?
  }

  func makeIterator() -> Iterator
}

extension LazyPrefixWhileSequence: Collection, LazyCollectionProtocol where Base: Collection {
  typealias Indices = DefaultIndices<LazyPrefixWhileSequence<Base>>
  typealias SubSequence = Slice<LazyPrefixWhileSequence<Base>>

  struct Index: Equatable, Comparable {
    static func == (lhs: Index, rhs: Index) -> Bool
    static func < (lhs: Index, rhs: Index) -> Bool
  }

  var startIndex: Index { get }
  var endIndex: Index { get }
  subscript(position: Index) -> Base.Element { get }
  func index(after i: Index) -> Index
}

extension LazyPrefixWhileSequence: BidirectionalCollection where Base: BidirectionalCollection {
  func index(before i: Index) -> Index
}

extension LazyPrefixWhileSequence.Index: Hashable where Base.Index: Hashable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

extension LazyPrefixWhileSequence.Index: Sendable where Base.Index: Sendable {}

// drop(while:)

typealias LazyDropWhileCollection<T: Collection> = LazyDropWhileSequence<T>

struct LazyDropWhileSequence<Base: Sequence>: Sequence, LazySequenceProtocol {
  typealias Element = Base.Element
  typealias Elements = LazyDropWhileSequence<Base>

  struct Iterator: IteratorProtocol {
    typealias Element = Base.Element
    mutating func next() -> Base.Element?
  }

  func makeIterator() -> Iterator
}

extension LazyDropWhileSequence: Collection, LazyCollectionProtocol where Base: Collection {
  typealias Index = Base.Index
  typealias Indices = DefaultIndices<LazyDropWhileSequence<Base>>
  typealias SubSequence = Slice<LazyDropWhileSequence<Base>>

  var startIndex: Index { get }
  var endIndex: Index { get }
  subscript(position: Index) -> Base.Element { get }
  func index(after i: Index) -> Index
}

extension LazyDropWhileSequence: BidirectionalCollection where Base: BidirectionalCollection {
  func index(before i: Index) -> Index
}
