// Formatting.

extension String: CVarArg {
  init(format: String, _ arguments: any CVarArg...)
  init(format: String, arguments: [any CVarArg])
  init(format: String, locale: Locale?, _ arguments: any CVarArg...)
  init(format: String, locale: Locale?, arguments: [any CVarArg])
  static func localizedStringWithFormat(_ format: String, _ arguments: any CVarArg...) -> String
}

// Making one string from another.

extension StringProtocol {
  func appending<T: StringProtocol>(_ other: T) -> String
  func appendingFormat<T: StringProtocol>(_ format: T, _ arguments: any CVarArg...) -> String
  func padding<T: StringProtocol>(toLength length: Int, withPad pad: T, startingAt padIndex: Int) -> String
  func trimmingCharacters(in set: CharacterSet) -> String
  func replacingCharacters<T: StringProtocol, R: RangeExpression>(in range: R, with replacement: T) -> String
    where R.Bound == String.Index
  func replacingOccurrences<Target: StringProtocol, Replacement: StringProtocol>(
    of target: Target, with replacement: Replacement, options: String.CompareOptions = [], range: Range<Index>? = nil
  ) -> String

  var capitalized: String { get }
  var localizedCapitalized: String { get }
  var localizedLowercase: String { get }
  var localizedUppercase: String { get }
  func capitalized(with locale: Locale?) -> String
  func lowercased(with locale: Locale?) -> String
  func uppercased(with locale: Locale?) -> String
  func folding(options: String.CompareOptions = [], locale: Locale?) -> String

  var decomposedStringWithCanonicalMapping: String { get }
  var decomposedStringWithCompatibilityMapping: String { get }
  var precomposedStringWithCanonicalMapping: String { get }
  var precomposedStringWithCompatibilityMapping: String { get }
}

// Searching and splitting.

extension StringProtocol {
  func contains<T: StringProtocol>(_ other: T) -> Bool
  func localizedCaseInsensitiveContains<T: StringProtocol>(_ other: T) -> Bool
  func localizedStandardContains<T: StringProtocol>(_ other: T) -> Bool
  func commonPrefix<T: StringProtocol>(with other: T, options: String.CompareOptions = []) -> String
  func range<T: StringProtocol>(
    of other: T, options: String.CompareOptions = [], range: Range<Index>? = nil, locale: Locale? = nil
  ) -> Range<Index>?
  func rangeOfCharacter(
    from set: CharacterSet, options: String.CompareOptions = [], range: Range<Index>? = nil
  ) -> Range<Index>?

  func components(separatedBy separators: CharacterSet) -> [String]
  func components<T: StringProtocol>(separatedBy separator: T) -> [String]
  func lineRange(for range: some RangeExpression<String.Index>) -> Range<Index>
  func enumerateLines(invoking body: @escaping (_ line: String, _ stop: inout Bool) -> Void)
}

// Comparing.

extension StringProtocol {
  func compare<T: StringProtocol>(
    _ other: T, options: String.CompareOptions = [], range: Range<Index>? = nil, locale: Locale? = nil
  ) -> ComparisonResult
  func caseInsensitiveCompare<T: StringProtocol>(_ other: T) -> ComparisonResult
  func localizedCompare<T: StringProtocol>(_ other: T) -> ComparisonResult
  func localizedCaseInsensitiveCompare<T: StringProtocol>(_ other: T) -> ComparisonResult
  func localizedStandardCompare<T: StringProtocol>(_ other: T) -> ComparisonResult
}

@frozen enum ComparisonResult: Int, RawRepresentable, Hashable, Sendable {
  case orderedAscending, orderedSame, orderedDescending

  typealias RawValue = Int
  init?(rawValue: Int)
  var rawValue: Int { get }
}

extension String {
  struct CompareOptions: OptionSet, Sendable {
    typealias ArrayLiteralElement = CompareOptions
    typealias Element = CompareOptions
    typealias RawValue = UInt

    init(rawValue: UInt)
    var rawValue: UInt { get }
    static var caseInsensitive: CompareOptions { get }
    static var diacriticInsensitive: CompareOptions { get }
    static var widthInsensitive: CompareOptions { get }
    static var literal: CompareOptions { get }
    static var numeric: CompareOptions { get }
    static var forcedOrdering: CompareOptions { get }
    static var anchored: CompareOptions { get }
    static var backwards: CompareOptions { get }
    static var regularExpression: CompareOptions { get }
  }
}

struct Locale: Hashable, CustomStringConvertible, CustomDebugStringConvertible, Sendable {
  init(identifier: String)
  static var current: Locale { get }
  static var autoupdatingCurrent: Locale { get }
  static var preferredLanguages: [String] { get }

  var identifier: String { get }
  var description: String { get }
  var debugDescription: String { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: Locale, rhs: Locale) -> Bool
}
