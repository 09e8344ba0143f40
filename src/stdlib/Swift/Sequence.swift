protocol IteratorProtocol<Element> {
  associatedtype Element
  mutating func next() -> Element?
}

protocol Sequence<Element> {
  associatedtype Element where Element == Iterator.Element
  associatedtype Iterator: IteratorProtocol

  func makeIterator() -> Iterator
  var underestimatedCount: Int { get }
  func withContiguousStorageIfAvailable<R>(_ body: (_ buffer: UnsafeBufferPointer<Element>) throws -> R) rethrows -> R?
}

extension Sequence {
  var underestimatedCount: Int { get }
  func withContiguousStorageIfAvailable<R>(_ body: (UnsafeBufferPointer<Element>) throws -> R) rethrows -> R?
}

extension Sequence where Iterator == Self {
  func makeIterator() -> Self
}

// Transforming.

extension Sequence {
  func forEach(_ body: (Element) throws -> Void) rethrows
  func map<T, E: Error>(_ transform: (Element) throws(E) -> T) throws(E) -> [T]
  func compactMap<ElementOfResult>(_ transform: (Element) throws -> ElementOfResult?) rethrows -> [ElementOfResult]
  func flatMap<SegmentOfResult: Sequence>(
    _ transform: (Element) throws -> SegmentOfResult
  ) rethrows -> [SegmentOfResult.Element]
  @available(swift, deprecated: 4.1, renamed: "compactMap(_:)")
  func flatMap<ElementOfResult>(_ transform: (Element) throws -> ElementOfResult?) rethrows -> [ElementOfResult]
  func filter(_ isIncluded: (Element) throws -> Bool) rethrows -> [Element]
  func reduce<Result>(
    _ initialResult: Result, _ nextPartialResult: (_ partialResult: Result, Element) throws -> Result
  ) rethrows -> Result
  func reduce<Result>(
    into initialResult: Result, _ update: (_ partialResult: inout Result, Element) throws -> Void
  ) rethrows -> Result
  func enumerated() -> EnumeratedSequence<Self>
  func reversed() -> [Element]
}

// Searching.

extension Sequence {
  func first(where predicate: (Element) throws -> Bool) rethrows -> Element?
  func contains(where predicate: (Element) throws -> Bool) rethrows -> Bool
  func allSatisfy(_ predicate: (Element) throws -> Bool) rethrows -> Bool
  func count<E: Error>(where predicate: (Element) throws(E) -> Bool) throws(E) -> Int
  func starts<Prefix: Sequence>(
    with prefix: Prefix, by areEquivalent: (Element, Prefix.Element) throws -> Bool
  ) rethrows -> Bool
  func elementsEqual<Other: Sequence>(
    _ other: Other, by areEquivalent: (Element, Other.Element) throws -> Bool
  ) rethrows -> Bool
}

extension Sequence where Element: Equatable {
  func contains(_ element: Element) -> Bool
  func starts<Prefix: Sequence>(with prefix: Prefix) -> Bool where Prefix.Element == Element
  func elementsEqual<Other: Sequence>(_ other: Other) -> Bool where Other.Element == Element
}

// Ordering.

extension Sequence {
  func min(by areInIncreasingOrder: (Element, Element) throws -> Bool) rethrows -> Element?
  func max(by areInIncreasingOrder: (Element, Element) throws -> Bool) rethrows -> Element?
  func sorted(by areInIncreasingOrder: (Element, Element) throws -> Bool) rethrows -> [Element]
  func lexicographicallyPrecedes<Other: Sequence>(
    _ other: Other, by areInIncreasingOrder: (Element, Element) throws -> Bool
  ) rethrows -> Bool where Other.Element == Element
}

extension Sequence where Element: Comparable {
  func min() -> Element?
  func max() -> Element?
  func sorted() -> [Element]
  func lexicographicallyPrecedes<Other: Sequence>(_ other: Other) -> Bool where Other.Element == Element
}

// Taking a part.

extension Sequence {
  func prefix(_ maxLength: Int) -> PrefixSequence<Self>
  func prefix(while predicate: (Element) throws -> Bool) rethrows -> [Element]
  func suffix(_ maxLength: Int) -> [Element]
  func dropFirst(_ k: Int = 1) -> DropFirstSequence<Self>
  func dropLast(_ k: Int = 1) -> [Element]
  func drop(while predicate: (Element) throws -> Bool) rethrows -> DropWhileSequence<Self>
  func split(
    maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true,
    whereSeparator isSeparator: (Element) throws -> Bool
  ) rethrows -> [ArraySlice<Element>]
}

extension Sequence where Element: Equatable {
  func split(
    separator: Element, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true
  ) -> [ArraySlice<Element>]
}
