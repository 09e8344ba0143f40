struct Character: ExpressibleByExtendedGraphemeClusterLiteral, Hashable, Comparable, Sendable {
  typealias ExtendedGraphemeClusterLiteralType = Character
  typealias UnicodeScalarLiteralType = Character

  init(_ scalar: Unicode.Scalar)
  init(_ text: String)
  init(extendedGraphemeClusterLiteral value: Character)
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: Character, rhs: Character) -> Bool
  static func < (lhs: Character, rhs: Character) -> Bool
}

extension Character: LosslessStringConvertible, CustomDebugStringConvertible, TextOutputStreamable {
  var description: String { get }
  var debugDescription: String { get }
  func write<Target: TextOutputStream>(to target: inout Target)
}

// Encodings.
extension Character {
  typealias UTF8View = String.UTF8View
  typealias UTF16View = String.UTF16View
  typealias UnicodeScalarView = String.UnicodeScalarView

  var utf8: UTF8View { get }
  var utf16: UTF16View { get }
  var unicodeScalars: UnicodeScalarView { get }
  var isASCII: Bool { get }
  var asciiValue: UInt8? { get }
}

// Classes of character.
extension Character {
  var isLetter: Bool { get }
  var isCased: Bool { get }
  var isLowercase: Bool { get }
  var isUppercase: Bool { get }
  func lowercased() -> String
  func uppercased() -> String

  var isNumber: Bool { get }
  var isWholeNumber: Bool { get }
  var wholeNumberValue: Int? { get }
  var isHexDigit: Bool { get }
  var hexDigitValue: Int? { get }

  var isWhitespace: Bool { get }
  var isNewline: Bool { get }
  var isPunctuation: Bool { get }
  var isSymbol: Bool { get }
  var isMathSymbol: Bool { get }
  var isCurrencySymbol: Bool { get }
}
