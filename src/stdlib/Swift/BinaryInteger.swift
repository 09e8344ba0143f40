protocol BinaryInteger: Numeric, Strideable, Hashable, CustomStringConvertible
where Magnitude: BinaryInteger, Magnitude.Magnitude == Magnitude {
  associatedtype Words: RandomAccessCollection where Words.Element == UInt, Words.Index == Int

  init<T: BinaryInteger>(_ source: T)
  init<T: BinaryInteger>(clamping source: T)
  init<T: BinaryInteger>(truncatingIfNeeded source: T)
  init<T: BinaryFloatingPoint>(_ source: T)
  init?<T: BinaryFloatingPoint>(exactly source: T)

  static var isSigned: Bool { get }
  var bitWidth: Int { get }
  var trailingZeroBitCount: Int { get }
  var words: Words { get }

  func signum() -> Self
  func isMultiple(of other: Self) -> Bool
  func quotientAndRemainder(dividingBy rhs: Self) -> (quotient: Self, remainder: Self)
  static func / (lhs: Self, rhs: Self) -> Self
  static func % (lhs: Self, rhs: Self) -> Self
  static func /= (lhs: inout Self, rhs: Self)
  static func %= (lhs: inout Self, rhs: Self)

  static prefix func ~ (operand: Self) -> Self
  static func & (lhs: Self, rhs: Self) -> Self
  static func | (lhs: Self, rhs: Self) -> Self
  static func ^ (lhs: Self, rhs: Self) -> Self
  static func &= (lhs: inout Self, rhs: Self)
  static func |= (lhs: inout Self, rhs: Self)
  static func ^= (lhs: inout Self, rhs: Self)
  static func << <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self
  static func >> <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self
  static func <<= <Other: BinaryInteger>(lhs: inout Self, rhs: Other)
  static func >>= <Other: BinaryInteger>(lhs: inout Self, rhs: Other)
}

extension BinaryInteger {
  init()
  var description: String { get }
  func signum() -> Self
  func isMultiple(of other: Self) -> Bool
  func quotientAndRemainder(dividingBy rhs: Self) -> (quotient: Self, remainder: Self)
  func advanced(by n: Int) -> Self
  func distance(to other: Self) -> Int

  static func & (lhs: Self, rhs: Self) -> Self
  static func | (lhs: Self, rhs: Self) -> Self
  static func ^ (lhs: Self, rhs: Self) -> Self
  static func << <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self
  static func >> <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self
}

// Integers of different types can be compared.
extension BinaryInteger {
  static func == <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool
  static func != <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool
  static func < <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool
  static func <= <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool
  static func > <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool
  static func >= <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool

  static func != (lhs: Self, rhs: Self) -> Bool
  static func <= (lhs: Self, rhs: Self) -> Bool
  static func > (lhs: Self, rhs: Self) -> Bool
  static func >= (lhs: Self, rhs: Self) -> Bool
}

protocol SignedInteger: BinaryInteger, SignedNumeric {}

extension SignedInteger {
  static var isSigned: Bool { get }
}

protocol UnsignedInteger: BinaryInteger {}

extension UnsignedInteger {
  static var isSigned: Bool { get }
  var magnitude: Self { get }
}
