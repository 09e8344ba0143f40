protocol SetAlgebra<Element>: Equatable, ExpressibleByArrayLiteral {
  associatedtype Element

  init()
  init<S: Sequence>(_ sequence: S) where S.Element == Element

  var isEmpty: Bool { get }
  func contains(_ member: Element) -> Bool
  func isSubset(of other: Self) -> Bool
  func isSuperset(of other: Self) -> Bool
  func isDisjoint(with other: Self) -> Bool

  @discardableResult
  mutating func insert(_ newMember: Element) -> (inserted: Bool, memberAfterInsert: Element)
  @discardableResult
  mutating func update(with newMember: Element) -> Element?
  @discardableResult
  mutating func remove(_ member: Element) -> Element?

  func union(_ other: Self) -> Self
  func intersection(_ other: Self) -> Self
  func symmetricDifference(_ other: Self) -> Self
  func subtracting(_ other: Self) -> Self
  mutating func formUnion(_ other: Self)
  mutating func formIntersection(_ other: Self)
  mutating func formSymmetricDifference(_ other: Self)
  mutating func subtract(_ other: Self)
}

extension SetAlgebra {
  init<S: Sequence>(_ sequence: S) where S.Element == Element
  var isEmpty: Bool { get }
  func isSubset(of other: Self) -> Bool
  func isSuperset(of other: Self) -> Bool
  func isStrictSubset(of other: Self) -> Bool
  func isStrictSuperset(of other: Self) -> Bool
  func isDisjoint(with other: Self) -> Bool
  func subtracting(_ other: Self) -> Self
  mutating func subtract(_ other: Self)
}

extension SetAlgebra where ArrayLiteralElement == Element {
  init(arrayLiteral: Element...)
}

// Sets of flags.

protocol OptionSet: SetAlgebra, RawRepresentable {
  associatedtype Element = Self
  init(rawValue: RawValue)
}

extension OptionSet {
  func union(_ other: Self) -> Self
  func intersection(_ other: Self) -> Self
  func symmetricDifference(_ other: Self) -> Self
}

extension OptionSet where Element == Self {
  func contains(_ member: Self) -> Bool
  @discardableResult
  mutating func insert(_ newMember: Element) -> (inserted: Bool, memberAfterInsert: Element)
  @discardableResult
  mutating func update(with newMember: Element) -> Element?
  @discardableResult
  mutating func remove(_ member: Element) -> Element?
}

extension OptionSet where RawValue: FixedWidthInteger {
  init()
  mutating func formUnion(_ other: Self)
  mutating func formIntersection(_ other: Self)
  mutating func formSymmetricDifference(_ other: Self)
}
