protocol StringProtocol: BidirectionalCollection, Comparable, Hashable, ExpressibleByStringInterpolation,
  LosslessStringConvertible, TextOutputStream, TextOutputStreamable
where Element == Character, Index == String.Index, SubSequence: StringProtocol,
  StringInterpolation == DefaultStringInterpolation {
  associatedtype SubSequence = Substring
  associatedtype UTF8View: Collection where UTF8View.Element == UInt8, UTF8View.Index == String.Index
  associatedtype UTF16View: BidirectionalCollection where UTF16View.Element == UInt16, UTF16View.Index == String.Index
  associatedtype UnicodeScalarView: BidirectionalCollection
    where UnicodeScalarView.Element == Unicode.Scalar, UnicodeScalarView.Index == String.Index

  var utf8: UTF8View { get }
  var utf16: UTF16View { get }
  var unicodeScalars: UnicodeScalarView { get }
  func hasPrefix(_ prefix: String) -> Bool
  func hasSuffix(_ suffix: String) -> Bool
  func lowercased() -> String
  func uppercased() -> String

  init<C: Collection, Encoding: _UnicodeEncoding>(decoding codeUnits: C, as encoding: Encoding.Type)
    where C.Element == Encoding.CodeUnit
  init(cString: UnsafePointer<CChar>)
  init<Encoding: _UnicodeEncoding>(decodingCString: UnsafePointer<Encoding.CodeUnit>, as encoding: Encoding.Type)
  func withCString<Result>(_ body: (UnsafePointer<CChar>) throws -> Result) rethrows -> Result
  func withCString<Result, Encoding: _UnicodeEncoding>(
    encodedAs encoding: Encoding.Type, _ body: (UnsafePointer<Encoding.CodeUnit>) throws -> Result
  ) rethrows -> Result
}

// Strings and substrings mix freely.
extension StringProtocol {
  func hasPrefix<Prefix: StringProtocol>(_ prefix: Prefix) -> Bool
  func hasSuffix<Suffix: StringProtocol>(_ suffix: Suffix) -> Bool
  func hash(into hasher: inout Hasher)
  static func == <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool
  static func != <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool
  static func < <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool
  static func <= <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool
  static func > <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool
  static func >= <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool
}
