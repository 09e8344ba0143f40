// Several ranges of a collection at once.

struct RangeSet<Bound: Comparable>: Equatable, CustomStringConvertible {
  init()
  init(_ range: Range<Bound>)
  init(_ ranges: some Sequence<Range<Bound>>)
  init<S: Sequence, C: Collection>(_ indices: S, within collection: C) where S.Element == Bound, S.Element == C.Index

  var ranges: Ranges { get }
  var isEmpty: Bool { get }
  var description: String { get }
  func contains(_ value: Bound) -> Bool
  static func == (lhs: RangeSet<Bound>, rhs: RangeSet<Bound>) -> Bool

  mutating func insert(contentsOf range: Range<Bound>)
  mutating func remove(contentsOf range: Range<Bound>)
  @discardableResult
  mutating func insert<C: Collection>(_ index: Bound, within collection: C) -> Bool where C.Index == Bound
  mutating func remove<C: Collection>(_ index: Bound, within collection: C) where C.Index == Bound

  func isSubset(of other: RangeSet<Bound>) -> Bool
  func isSuperset(of other: RangeSet<Bound>) -> Bool
  func isStrictSubset(of other: RangeSet<Bound>) -> Bool
  func isStrictSuperset(of other: RangeSet<Bound>) -> Bool
  func isDisjoint(_ other: RangeSet<Bound>) -> Bool
  func union(_ other: RangeSet<Bound>) -> RangeSet<Bound>
  func intersection(_ other: RangeSet<Bound>) -> RangeSet<Bound>
  func symmetricDifference(_ other: RangeSet<Bound>) -> RangeSet<Bound>
  func subtracting(_ other: RangeSet<Bound>) -> RangeSet<Bound>
  mutating func formUnion(_ other: RangeSet<Bound>)
  mutating func formIntersection(_ other: RangeSet<Bound>)
  mutating func formSymmetricDifference(_ other: RangeSet<Bound>)
  mutating func subtract(_ other: RangeSet<Bound>)

  struct Ranges: RandomAccessCollection, Equatable, CustomStringConvertible {
    typealias Element = Range<Bound>
    typealias Index = Int
    typealias Indices = Range<Int>
    typealias Iterator = IndexingIterator<Ranges>
    typealias SubSequence = Slice<Ranges>

    var count: Int { get }
    var startIndex: Int { get }
    var endIndex: Int { get }
    var description: String { get }
    subscript(position: Int) -> Range<Bound> { get }
    static func == (lhs: Ranges, rhs: Ranges) -> Bool
  }
}

extension RangeSet: Hashable where Bound: Hashable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

extension RangeSet.Ranges: Hashable where Bound: Hashable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

extension RangeSet: Sendable where Bound: Sendable {}
extension RangeSet.Ranges: Sendable where Bound: Sendable {}

// Using one with a collection.

extension Collection {
  subscript(subranges: RangeSet<Index>) -> DiscontiguousSlice<Self> { get }
  func removingSubranges(_ subranges: RangeSet<Index>) -> DiscontiguousSlice<Self>
  func indices(where predicate: (Element) throws -> Bool) rethrows -> RangeSet<Index>
}

extension Collection where Element: Equatable {
  func indices(of element: Element) -> RangeSet<Index>
}

extension MutableCollection {
  @discardableResult
  mutating func moveSubranges(_ subranges: RangeSet<Index>, to insertionPoint: Index) -> Range<Index>
}

extension RangeReplaceableCollection {
  mutating func removeSubranges(_ subranges: RangeSet<Index>)
}

extension MutableCollection where Self: RangeReplaceableCollection {
  mutating func removeSubranges(_ subranges: RangeSet<Index>)
}

// The elements that one selects.

struct DiscontiguousSlice<Base: Collection>: Sequence, Collection, CustomStringConvertible {
  typealias Element = Base.Element
  typealias Indices = DefaultIndices<DiscontiguousSlice<Base>>
  typealias Iterator = IndexingIterator<DiscontiguousSlice<Base>>
  typealias SubSequence = DiscontiguousSlice<Base>

  struct Index: Equatable, Comparable, CustomStringConvertible {
    var base: Base.Index { get }
    var description: String { get }
    static func == (lhs: Index, rhs: Index) -> Bool
    static func < (lhs: Index, rhs: Index) -> Bool
  }

  var base: Base { get }
  var subranges: RangeSet<Base.Index> { get }
  var description: String { get }
  var count: Int { get }
  var isEmpty: Bool { get }
  var startIndex: Index { get }
  var endIndex: Index { get }
  subscript(position: Index) -> Base.Element { get }
  subscript(bounds: Range<Index>) -> DiscontiguousSlice<Base> { get }
  func index(after i: Index) -> Index
  func distance(from start: Index, to end: Index) -> Int
}

extension DiscontiguousSlice: BidirectionalCollection where Base: BidirectionalCollection {
  func index(before i: Index) -> Index
}

extension DiscontiguousSlice where Base: MutableCollection {
  subscript(position: Index) -> Base.Element { get set }
}

extension DiscontiguousSlice: Equatable where Base.Element: Equatable {
  static func == (lhs: DiscontiguousSlice<Base>, rhs: DiscontiguousSlice<Base>) -> Bool
}

extension DiscontiguousSlice: Hashable where Base.Element: Hashable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

extension DiscontiguousSlice.Index: Hashable where Base.Index: Hashable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

extension DiscontiguousSlice: Sendable where Base: Sendable, Base.Index: Sendable {}
extension DiscontiguousSlice.Index: Sendable where Base.Index: Sendable {}
