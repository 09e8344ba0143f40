protocol RangeReplaceableCollection<Element>: Collection where SubSequence: RangeReplaceableCollection {
  init()
  init<S: Sequence>(_ elements: S) where S.Element == Element
  init(repeating repeatedValue: Element, count: Int)

  mutating func reserveCapacity(_ n: Int)
  mutating func replaceSubrange<C: Collection>(_ subrange: Range<Index>, with newElements: C) where C.Element == Element

  mutating func append(_ newElement: Element)
  mutating func append<S: Sequence>(contentsOf newElements: S) where S.Element == Element
  mutating func insert(_ newElement: Element, at i: Index)
  mutating func insert<C: Collection>(contentsOf newElements: C, at i: Index) where C.Element == Element

  @discardableResult
  mutating func remove(at i: Index) -> Element
  @discardableResult
  mutating func removeFirst() -> Element
  mutating func removeFirst(_ k: Int)
  mutating func removeSubrange(_ bounds: Range<Index>)
  mutating func removeAll(keepingCapacity keepCapacity: Bool)
  mutating func removeAll(where shouldBeRemoved: (Element) throws -> Bool) rethrows
}

// Making and adding.

extension RangeReplaceableCollection {
  init<S: Sequence>(_ elements: S) where S.Element == Element
  init(repeating repeatedValue: Element, count: Int)
  func filter(_ isIncluded: (Element) throws -> Bool) rethrows -> Self

  mutating func reserveCapacity(_ n: Int)
  mutating func replaceSubrange<C: Collection, R: RangeExpression>(_ subrange: R, with newElements: C)
    where C.Element == Element, R.Bound == Index
  mutating func append(_ newElement: Element)
  mutating func append<S: Sequence>(contentsOf newElements: S) where S.Element == Element
  mutating func insert(_ newElement: Element, at i: Index)
  mutating func insert<C: Collection>(contentsOf newElements: C, at i: Index) where C.Element == Element

  static func + <Other: Sequence>(lhs: Self, rhs: Other) -> Self where Other.Element == Element
  static func + <Other: Sequence>(lhs: Other, rhs: Self) -> Self where Other.Element == Element
  static func + <Other: RangeReplaceableCollection>(lhs: Self, rhs: Other) -> Self where Other.Element == Element
  static func += <Other: Sequence>(lhs: inout Self, rhs: Other) where Other.Element == Element
}

// Removing.

extension RangeReplaceableCollection {
  @discardableResult
  mutating func remove(at position: Index) -> Element
  @discardableResult
  mutating func removeFirst() -> Element
  mutating func removeFirst(_ k: Int)
  mutating func removeSubrange(_ bounds: Range<Index>)
  mutating func removeSubrange<R: RangeExpression>(_ bounds: R) where R.Bound == Index
  mutating func removeAll(keepingCapacity keepCapacity: Bool = false)
  mutating func removeAll(where shouldBeRemoved: (Element) throws -> Bool) rethrows
}

extension RangeReplaceableCollection where Self: MutableCollection {
  mutating func removeAll(where shouldBeRemoved: (Element) throws -> Bool) rethrows
}

extension RangeReplaceableCollection where Self: BidirectionalCollection {
  mutating func popLast() -> Element?
  @discardableResult
  mutating func removeLast() -> Element
  mutating func removeLast(_ k: Int)
}

// A slice would otherwise have two equally good versions of these.

extension RangeReplaceableCollection where SubSequence == Self {
  @discardableResult
  mutating func removeFirst() -> Element
  mutating func removeFirst(_ k: Int)
}

extension RangeReplaceableCollection where Self: BidirectionalCollection, SubSequence == Self {
  mutating func popLast() -> Element?
  @discardableResult
  mutating func removeLast() -> Element
  mutating func removeLast(_ k: Int)
}
