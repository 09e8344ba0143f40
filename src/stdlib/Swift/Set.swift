typealias SetIndex<Element: Hashable> = Set<Element>.Index
typealias SetIterator<Element: Hashable> = Set<Element>.Iterator

struct Set<Element: Hashable>: SetAlgebra, Hashable, CustomStringConvertible, CustomDebugStringConvertible {
  typealias ArrayLiteralElement = Element

  init()
  init(minimumCapacity: Int)
  init(arrayLiteral elements: Element...)
  init<Source: Sequence>(_ sequence: Source) where Source.Element == Element

  var capacity: Int { get }
  var description: String { get }
  var debugDescription: String { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: Set<Element>, rhs: Set<Element>) -> Bool
  func contains(_ member: Element) -> Bool
  func filter(_ isIncluded: (Element) throws -> Bool) rethrows -> Set<Element>

  mutating func reserveCapacity(_ minimumCapacity: Int)
  @discardableResult
  mutating func insert(_ newMember: Element) -> (inserted: Bool, memberAfterInsert: Element)
  @discardableResult
  mutating func update(with newMember: Element) -> Element?
  @discardableResult
  mutating func remove(_ member: Element) -> Element?
  @discardableResult
  mutating func remove(at position: Index) -> Element
  @discardableResult
  mutating func removeFirst() -> Element
  mutating func popFirst() -> Element?
  mutating func removeAll(keepingCapacity keepCapacity: Bool = false)
}

extension Set: Collection {
  typealias Indices = DefaultIndices<Set<Element>>
  typealias SubSequence = Slice<Set<Element>>

  struct Iterator: IteratorProtocol {
    mutating func next() -> Element?
  }

  struct Index: Comparable, Hashable, BitwiseCopyable {
    var hashValue: Int { get }
    func hash(into hasher: inout Hasher)
    static func == (lhs: Index, rhs: Index) -> Bool
    static func < (lhs: Index, rhs: Index) -> Bool
  }

  var count: Int { get }
  var isEmpty: Bool { get }
  var startIndex: Index { get }
  var endIndex: Index { get }
  subscript(position: Index) -> Element { get }
  func makeIterator() -> Iterator
  func index(after i: Index) -> Index
  func formIndex(after i: inout Index)
  func firstIndex(of member: Element) -> Index?
}

// Algebra with any sequence.
extension Set {
  func isSubset<S: Sequence>(of other: S) -> Bool where S.Element == Element
  func isSuperset<S: Sequence>(of other: S) -> Bool where S.Element == Element
  func isStrictSubset<S: Sequence>(of other: S) -> Bool where S.Element == Element
  func isStrictSuperset<S: Sequence>(of other: S) -> Bool where S.Element == Element
  func isDisjoint<S: Sequence>(with other: S) -> Bool where S.Element == Element
  func union<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element
  func intersection<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element
  func symmetricDifference<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element
  func subtracting<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element
  mutating func formUnion<S: Sequence>(_ other: S) where S.Element == Element
  mutating func formIntersection<S: Sequence>(_ other: S) where S.Element == Element
  mutating func formSymmetricDifference<S: Sequence>(_ other: S) where S.Element == Element
  mutating func subtract<S: Sequence>(_ other: S) where S.Element == Element
}

// Algebra with another set.
extension Set {
  func isSubset(of other: Set<Element>) -> Bool
  func isSuperset(of other: Set<Element>) -> Bool
  func isStrictSubset(of other: Set<Element>) -> Bool
  func isStrictSuperset(of other: Set<Element>) -> Bool
  func isDisjoint(with other: Set<Element>) -> Bool
  func intersection(_ other: Set<Element>) -> Set<Element>
  func subtracting(_ other: Set<Element>) -> Set<Element>
  mutating func formSymmetricDifference(_ other: Set<Element>)
  mutating func subtract(_ other: Set<Element>)
}

extension Set where Element == AnyHashable {
  @discardableResult
  mutating func insert<Member: Hashable>(_ newMember: Member) -> (inserted: Bool, memberAfterInsert: Member)
  @discardableResult
  mutating func update<Member: Hashable>(with newMember: Member) -> Member?
  @discardableResult
  mutating func remove<Member: Hashable>(_ member: Member) -> Member?
}

extension Set: @unchecked Sendable where Element: Sendable {}
extension Set.Iterator: @unchecked Sendable where Element: Sendable {}
extension Set.Index: @unchecked Sendable where Element: Sendable {}
