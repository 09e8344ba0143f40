// The iterator, indices and slice that a collection gets unless it names its own.

struct IndexingIterator<Elements: Collection>: IteratorProtocol, Sequence {
  typealias Element = Elements.Element
  typealias Iterator = IndexingIterator<Elements>
  typealias SubSequence = AnySequence<Elements.Element>

  mutating func next() -> Elements.Element?
}

extension IndexingIterator: Sendable where Elements: Sendable, Elements.Index: Sendable {}

struct DefaultIndices<Elements: Collection>: Sequence, Collection {
  typealias Element = Elements.Index
  typealias Index = Elements.Index
  typealias Indices = DefaultIndices<Elements>
  typealias Iterator = IndexingIterator<DefaultIndices<Elements>>
  typealias SubSequence = DefaultIndices<Elements>

  var startIndex: Index { get }
  var endIndex: Index { get }
  var indices: Indices { get }
  subscript(position: Index) -> Elements.Index { get }
  subscript(bounds: Range<Index>) -> DefaultIndices<Elements> { get }
  func index(after i: Index) -> Index
  func index(_ i: Index, offsetBy distance: Int) -> Index
  func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?
  func formIndex(after i: inout Index)
  func distance(from start: Index, to end: Index) -> Int
}

extension DefaultIndices: BidirectionalCollection where Elements: BidirectionalCollection {
  func index(before i: Index) -> Index
  func formIndex(before i: inout Index)
}

extension DefaultIndices: RandomAccessCollection where Elements: RandomAccessCollection {}
extension DefaultIndices: Sendable where Elements: Sendable, Elements.Index: Sendable {}

struct Slice<Base: Collection>: Sequence, Collection {
  typealias Element = Base.Element
  typealias Index = Base.Index
  typealias Indices = Base.Indices
  typealias Iterator = IndexingIterator<Slice<Base>>
  typealias SubSequence = Slice<Base>

  init(base: Base, bounds: Range<Base.Index>)
  var base: Base { get }
  var startIndex: Index { get }
  var endIndex: Index { get }
  var indices: Indices { get }
  subscript(position: Index) -> Base.Element { get }
  subscript(bounds: Range<Index>) -> Slice<Base> { get }
  func index(after i: Index) -> Index
  func index(_ i: Index, offsetBy n: Int) -> Index
  func index(_ i: Index, offsetBy n: Int, limitedBy limit: Index) -> Index?
  func formIndex(after i: inout Index)
  func distance(from start: Index, to end: Index) -> Int
  func withContiguousStorageIfAvailable<R>(_ body: (UnsafeBufferPointer<Element>) throws -> R) rethrows -> R?
}

extension Slice: BidirectionalCollection where Base: BidirectionalCollection {
  func index(before i: Index) -> Index
  func formIndex(before i: inout Index)
}

extension Slice: RandomAccessCollection where Base: RandomAccessCollection {}

extension Slice: MutableCollection where Base: MutableCollection {
  subscript(position: Index) -> Base.Element { get set }
  subscript(bounds: Range<Index>) -> Slice<Base> { get set }
  mutating func withContiguousMutableStorageIfAvailable<R>(
    _ body: (inout UnsafeMutableBufferPointer<Element>) throws -> R
  ) rethrows -> R?
}

extension Slice: RangeReplaceableCollection where Base: RangeReplaceableCollection {
  init()
  init<S: Sequence>(_ elements: S) where S.Element == Base.Element
  init(repeating repeatedValue: Base.Element, count: Int)
  mutating func replaceSubrange<C: Collection>(_ subrange: Range<Index>, with newElements: C)
    where C.Element == Base.Element
  mutating func insert(_ newElement: Base.Element, at i: Index)
  mutating func insert<C: Collection>(contentsOf newElements: C, at i: Index) where C.Element == Base.Element
  mutating func remove(at i: Index) -> Base.Element
  mutating func removeSubrange(_ bounds: Range<Index>)
}

extension Slice where Base: RangeReplaceableCollection & BidirectionalCollection {
  mutating func replaceSubrange<C: Collection>(_ subrange: Range<Index>, with newElements: C)
    where C.Element == Base.Element
  mutating func insert(_ newElement: Base.Element, at i: Index)
  mutating func insert<C: Collection>(contentsOf newElements: C, at i: Index) where C.Element == Base.Element
  mutating func remove(at i: Index) -> Base.Element
  mutating func removeSubrange(_ bounds: Range<Index>)
}

extension Slice: Sendable where Base: Sendable, Base.Index: Sendable {}
