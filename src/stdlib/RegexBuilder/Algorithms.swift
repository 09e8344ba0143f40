// The text algorithms again, with the regex built in a trailing closure.

extension BidirectionalCollection where SubSequence == Substring {
  func wholeMatch<Output>(@RegexComponentBuilder of content: () -> some RegexComponent<Output>) -> Regex<Output>.Match?
  func prefixMatch<Output>(@RegexComponentBuilder of content: () -> some RegexComponent<Output>) -> Regex<Output>.Match?
  func firstMatch<Output>(@RegexComponentBuilder of content: () -> some RegexComponent<Output>) -> Regex<Output>.Match?
  func matches<Output>(@RegexComponentBuilder of content: () -> some RegexComponent<Output>) -> [Regex<Output>.Match]
  func starts(@RegexComponentBuilder with content: () -> some RegexComponent) -> Bool
  func contains(@RegexComponentBuilder _ content: () -> some RegexComponent) -> Bool
  func firstRange(@RegexComponentBuilder of content: () -> some RegexComponent) -> Range<Index>?
  func ranges(@RegexComponentBuilder of content: () -> some RegexComponent) -> [Range<Index>]
  func trimmingPrefix(@RegexComponentBuilder _ content: () -> some RegexComponent) -> SubSequence
  func split(
    maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true,
    @RegexComponentBuilder separator: () -> some RegexComponent
  ) -> [SubSequence]
}

extension RangeReplaceableCollection where Self: BidirectionalCollection, SubSequence == Substring {
  mutating func trimPrefix(@RegexComponentBuilder _ content: () -> some RegexComponent)

  func replacing<Text: Collection>(
    with replacement: Text, maxReplacements: Int = .max, @RegexComponentBuilder content: () -> some RegexComponent
  ) -> Self where Text.Element == Character
  func replacing<Text: Collection>(
    with replacement: Text, subrange: Range<Index>, maxReplacements: Int = .max,
    @RegexComponentBuilder content: () -> some RegexComponent
  ) -> Self where Text.Element == Character
  mutating func replace<Text: Collection>(
    with replacement: Text, maxReplacements: Int = .max, @RegexComponentBuilder content: () -> some RegexComponent
  ) where Text.Element == Character

  func replacing<Output, Text: Collection>(
    maxReplacements: Int = .max, @RegexComponentBuilder content: () -> some RegexComponent<Output>,
    with replacement: (Regex<Output>.Match) throws -> Text
  ) rethrows -> Self where Text.Element == Character
  func replacing<Output, Text: Collection>(
    subrange: Range<Index>, maxReplacements: Int = .max,
    @RegexComponentBuilder content: () -> some RegexComponent<Output>,
    with replacement: (Regex<Output>.Match) throws -> Text
  ) rethrows -> Self where Text.Element == Character
  mutating func replace<Output, Text: Collection>(
    maxReplacements: Int = .max, @RegexComponentBuilder content: () -> some RegexComponent<Output>,
    with replacement: (Regex<Output>.Match) throws -> Text
  ) rethrows where Text.Element == Character
}

// With this module a string is both a collection and a regex component, so these settle the tie.
extension StringProtocol where SubSequence == Substring {
  func split(separator: String, maxSplits: Int = .max, omittingEmptySubsequences: Bool = true) -> [Substring]
  func split(separator: Substring, maxSplits: Int = .max, omittingEmptySubsequences: Bool = true) -> [Substring]
}
