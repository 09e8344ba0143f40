protocol MutableCollection<Element>: Collection where SubSequence: MutableCollection {
  override subscript(position: Index) -> Element { get set }
  override subscript(bounds: Range<Index>) -> SubSequence { get set }
  mutating func swapAt(_ i: Index, _ j: Index)
  mutating func partition(by belongsInSecondPartition: (Element) throws -> Bool) rethrows -> Index
  mutating func withContiguousMutableStorageIfAvailable<R>(
    _ body: (_ buffer: inout UnsafeMutableBufferPointer<Element>) throws -> R
  ) rethrows -> R?
}

extension MutableCollection {
  subscript<R: RangeExpression>(range: R) -> SubSequence where R.Bound == Index { get set }
  subscript(everything: UnboundedRange) -> SubSequence { get set }
  mutating func swapAt(_ i: Index, _ j: Index)
  mutating func partition(by belongsInSecondPartition: (Element) throws -> Bool) rethrows -> Index
  mutating func withContiguousMutableStorageIfAvailable<R>(
    _ body: (inout UnsafeMutableBufferPointer<Element>) throws -> R
  ) rethrows -> R?
}

extension MutableCollection where SubSequence == Slice<Self> {
  subscript(bounds: Range<Index>) -> Slice<Self> { get set }
}

// Reordering in place.

extension MutableCollection where Self: BidirectionalCollection {
  mutating func reverse()
  mutating func partition(by belongsInSecondPartition: (Element) throws -> Bool) rethrows -> Index
}

extension MutableCollection where Self: RandomAccessCollection {
  mutating func sort(by areInIncreasingOrder: (Element, Element) throws -> Bool) rethrows
}

extension MutableCollection where Self: RandomAccessCollection, Element: Comparable {
  mutating func sort()
}
