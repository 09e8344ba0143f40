// Finding one collection in another.

extension Collection where Element: Equatable {
  func firstRange<C: Collection>(of other: C) -> Range<Index>? where C.Element == Element
  func ranges<C: Collection>(of other: C) -> [Range<Index>] where C.Element == Element
  @_disfavoredOverload
  func contains<C: Collection>(_ other: C) -> Bool where C.Element == Element
  @_disfavoredOverload
  func split<C: Collection>(
    separator: C, maxSplits: Int = .max, omittingEmptySubsequences: Bool = true
  ) -> [SubSequence] where C.Element == Element
}

extension BidirectionalCollection where Element: Comparable {
  func firstRange<C: Collection>(of other: C) -> Range<Index>? where C.Element == Element
}

extension StringProtocol {
  @_disfavoredOverload
  func contains(_ other: String) -> Bool
  @_disfavoredOverload
  func contains(_ other: Substring) -> Bool
}

// Replacing it.

extension RangeReplaceableCollection where Element: Equatable {
  func replacing<C: Collection, Replacement: Collection>(
    _ other: C, with replacement: Replacement, maxReplacements: Int = .max
  ) -> Self where C.Element == Element, Replacement.Element == Element
  func replacing<C: Collection, Replacement: Collection>(
    _ other: C, with replacement: Replacement, subrange: Range<Index>, maxReplacements: Int = .max
  ) -> Self where C.Element == Element, Replacement.Element == Element
  mutating func replace<C: Collection, Replacement: Collection>(
    _ other: C, with replacement: Replacement, maxReplacements: Int = .max
  ) where C.Element == Element, Replacement.Element == Element
}

// Trimming a prefix.

extension Collection {
  func trimmingPrefix(while predicate: (Element) throws -> Bool) rethrows -> SubSequence
}

extension Collection where Element: Equatable {
  func trimmingPrefix<Prefix: Sequence>(_ prefix: Prefix) -> SubSequence where Prefix.Element == Element
}

extension Collection where SubSequence == Self {
  mutating func trimPrefix(while predicate: (Element) throws -> Bool) throws
}

extension Collection where SubSequence == Self, Element: Equatable {
  mutating func trimPrefix<Prefix: Sequence>(_ prefix: Prefix) where Prefix.Element == Element
}

extension RangeReplaceableCollection {
  @_disfavoredOverload
  mutating func trimPrefix(while predicate: (Element) throws -> Bool) rethrows
}

extension RangeReplaceableCollection where Element: Equatable {
  mutating func trimPrefix<Prefix: Sequence>(_ prefix: Prefix) where Prefix.Element == Element
}
