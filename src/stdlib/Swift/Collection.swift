protocol Collection<Element>: Sequence {
  associatedtype Element
  associatedtype Index: Comparable
  associatedtype Iterator = IndexingIterator<Self>
  associatedtype SubSequence: Collection = Slice<Self>
    where SubSequence.Element == Element, SubSequence.Index == Index, SubSequence.SubSequence == SubSequence
  associatedtype Indices: Collection = DefaultIndices<Self>
    where Indices.Element == Index, Indices.Index == Index, Indices.SubSequence == Indices

  var startIndex: Index { get }
  var endIndex: Index { get }
  var indices: Indices { get }
  var isEmpty: Bool { get }
  var count: Int { get }
  subscript(position: Index) -> Element { get }
  subscript(bounds: Range<Index>) -> SubSequence { get }

  func index(after i: Index) -> Index
  func index(_ i: Index, offsetBy distance: Int) -> Index
  func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?
  func formIndex(after i: inout Index)
  func distance(from start: Index, to end: Index) -> Int
}

extension Collection {
  var isEmpty: Bool { get }
  var count: Int { get }
  var underestimatedCount: Int { get }
  var first: Element? { get }
  func map<T, E: Error>(_ transform: (Element) throws(E) -> T) throws(E) -> [T]

  func index(_ i: Index, offsetBy distance: Int) -> Index
  func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?
  func formIndex(after i: inout Index)
  func formIndex(_ i: inout Index, offsetBy distance: Int)
  func formIndex(_ i: inout Index, offsetBy distance: Int, limitedBy limit: Index) -> Bool
  func distance(from start: Index, to end: Index) -> Int
}

// Witnesses that go with the default associated types.

extension Collection where Iterator == IndexingIterator<Self> {
  func makeIterator() -> IndexingIterator<Self>
}

extension Collection where SubSequence == Slice<Self> {
  subscript(bounds: Range<Index>) -> Slice<Self> { get }
}

extension Collection where Indices == DefaultIndices<Self> {
  var indices: DefaultIndices<Self> { get }
}

// Searching.

extension Collection {
  func firstIndex(where predicate: (Element) throws -> Bool) rethrows -> Index?
  @available(swift, deprecated: 5.0, renamed: "firstIndex(where:)")
  func index(where predicate: (Element) throws -> Bool) rethrows -> Index?
}

extension Collection where Element: Equatable {
  func firstIndex(of element: Element) -> Index?
  @available(swift, deprecated: 5.0, renamed: "firstIndex(of:)")
  func index(of element: Element) -> Index?
}

// Taking a part.

extension Collection {
  subscript<R: RangeExpression>(range: R) -> SubSequence where R.Bound == Index { get }
  subscript(everything: UnboundedRange) -> SubSequence { get }

  func prefix(_ maxLength: Int) -> SubSequence
  func prefix(upTo end: Index) -> SubSequence
  func prefix(through position: Index) -> SubSequence
  func prefix(while predicate: (Element) throws -> Bool) rethrows -> SubSequence
  func suffix(_ maxLength: Int) -> SubSequence
  func suffix(from start: Index) -> SubSequence
  func dropFirst(_ k: Int = 1) -> SubSequence
  func dropLast(_ k: Int = 1) -> SubSequence
  func drop(while predicate: (Element) throws -> Bool) rethrows -> SubSequence
  func split(
    maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true,
    whereSeparator isSeparator: (Element) throws -> Bool
  ) rethrows -> [SubSequence]
}

extension Collection where Element: Equatable {
  func split(separator: Element, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true) -> [SubSequence]
}

// A slice shrinks by moving its bounds.
extension Collection where SubSequence == Self {
  mutating func popFirst() -> Element?
  @discardableResult
  mutating func removeFirst() -> Element
  mutating func removeFirst(_ k: Int)
}
