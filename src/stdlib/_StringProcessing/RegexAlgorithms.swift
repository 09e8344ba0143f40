// Searching text with a regex.
extension BidirectionalCollection where SubSequence == Substring {
  func wholeMatch<R: RegexComponent>(of regex: R) -> Regex<R.RegexOutput>.Match?
  func prefixMatch<R: RegexComponent>(of regex: R) -> Regex<R.RegexOutput>.Match?
  func firstMatch<Output>(of regex: some RegexComponent<Output>) -> Regex<Output>.Match?
  func matches<Output>(of regex: some RegexComponent<Output>) -> [Regex<Output>.Match]
  func starts(with regex: some RegexComponent) -> Bool

  @_disfavoredOverload
  func contains(_ regex: some RegexComponent) -> Bool
  @_disfavoredOverload
  func firstRange(of regex: some RegexComponent) -> Range<Index>?
  @_disfavoredOverload
  func ranges(of regex: some RegexComponent) -> [Range<Index>]
  @_disfavoredOverload
  func trimmingPrefix(_ regex: some RegexComponent) -> SubSequence
  @_disfavoredOverload
  func split(
    separator: some RegexComponent, maxSplits: Int = .max, omittingEmptySubsequences: Bool = true
  ) -> [SubSequence]
}

extension RangeReplaceableCollection where Self: BidirectionalCollection, SubSequence == Substring {
  @_disfavoredOverload
  mutating func trimPrefix(_ regex: some RegexComponent)
}

// Replacing each match with the same text.
extension RangeReplaceableCollection where SubSequence == Substring {
  @_disfavoredOverload
  func replacing<Text: Collection>(
    _ regex: some RegexComponent, with replacement: Text, maxReplacements: Int = .max
  ) -> Self where Text.Element == Character
  func replacing<Text: Collection>(
    _ regex: some RegexComponent, with replacement: Text, subrange: Range<Index>, maxReplacements: Int = .max
  ) -> Self where Text.Element == Character
  mutating func replace<Text: Collection>(
    _ regex: some RegexComponent, with replacement: Text, maxReplacements: Int = .max
  ) where Text.Element == Character
}

// Replacing each match with text made from it.
extension RangeReplaceableCollection where SubSequence == Substring {
  func replacing<Output, Text: Collection>(
    _ regex: some RegexComponent<Output>, maxReplacements: Int = .max,
    with replacement: (Regex<Output>.Match) throws -> Text
  ) rethrows -> Self where Text.Element == Character
  func replacing<Output, Text: Collection>(
    _ regex: some RegexComponent<Output>, subrange: Range<Index>, maxReplacements: Int = .max,
    with replacement: (Regex<Output>.Match) throws -> Text
  ) rethrows -> Self where Text.Element == Character
  mutating func replace<Output, Text: Collection>(
    _ regex: some RegexComponent<Output>, maxReplacements: Int = .max,
    with replacement: (Regex<Output>.Match) throws -> Text
  ) rethrows where Text.Element == Character
}
