protocol FixedWidthInteger: BinaryInteger, LosslessStringConvertible
where Magnitude: FixedWidthInteger & UnsignedInteger, Stride: FixedWidthInteger & SignedInteger {
  static var min: Self { get }
  static var max: Self { get }
  static var bitWidth: Int { get }
  var leadingZeroBitCount: Int { get }
  var nonzeroBitCount: Int { get }

  init(bigEndian value: Self)
  init(littleEndian value: Self)
  var bigEndian: Self { get }
  var littleEndian: Self { get }
  var byteSwapped: Self { get }

  func addingReportingOverflow(_ rhs: Self) -> (partialValue: Self, overflow: Bool)
  func subtractingReportingOverflow(_ rhs: Self) -> (partialValue: Self, overflow: Bool)
  func multipliedReportingOverflow(by rhs: Self) -> (partialValue: Self, overflow: Bool)
  func dividedReportingOverflow(by rhs: Self) -> (partialValue: Self, overflow: Bool)
  func remainderReportingOverflow(dividingBy rhs: Self) -> (partialValue: Self, overflow: Bool)
  func multipliedFullWidth(by other: Self) -> (high: Self, low: Magnitude)
  func dividingFullWidth(_ dividend: (high: Self, low: Magnitude)) -> (quotient: Self, remainder: Self)

  static func &* (lhs: Self, rhs: Self) -> Self
  static func &<< (lhs: Self, rhs: Self) -> Self
  static func &>> (lhs: Self, rhs: Self) -> Self
  static func &<<= (lhs: inout Self, rhs: Self)
  static func &>>= (lhs: inout Self, rhs: Self)
}

// Conversions.
extension FixedWidthInteger {
  init<T: BinaryInteger>(clamping source: T)
  init<T: BinaryInteger>(truncatingIfNeeded source: T)
  init<T: BinaryFloatingPoint>(_ source: T)
  init?<T: BinaryFloatingPoint>(exactly source: T)
  init?(_ description: String)
  init?<S: StringProtocol>(_ text: S, radix: Int = 10)

  init(bigEndian value: Self)
  init(littleEndian value: Self)
  var bigEndian: Self { get }
  var littleEndian: Self { get }
}

// Arithmetic that wraps around.
extension FixedWidthInteger {
  func multipliedFullWidth(by other: Self) -> (high: Self, low: Magnitude)
  static func &+ (lhs: Self, rhs: Self) -> Self
  static func &- (lhs: Self, rhs: Self) -> Self
  static func &* (lhs: Self, rhs: Self) -> Self
  static func &+= (lhs: inout Self, rhs: Self)
  static func &-= (lhs: inout Self, rhs: Self)
  static func &*= (lhs: inout Self, rhs: Self)
}

// Bits.
extension FixedWidthInteger {
  var bitWidth: Int { get }
  static prefix func ~ (operand: Self) -> Self
  static func << <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self
  static func >> <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self
  static func <<= <Other: BinaryInteger>(lhs: inout Self, rhs: Other)
  static func >>= <Other: BinaryInteger>(lhs: inout Self, rhs: Other)
  static func &<< (lhs: Self, rhs: Self) -> Self
  static func &>> (lhs: Self, rhs: Self) -> Self
  static func &<< <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self
  static func &>> <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self
  static func &<<= <Other: BinaryInteger>(lhs: inout Self, rhs: Other)
  static func &>>= <Other: BinaryInteger>(lhs: inout Self, rhs: Other)
}

// Defaults that depend on the sign.

extension SignedInteger where Self: FixedWidthInteger {
  init<T: BinaryInteger>(_ source: T)
  init?<T: BinaryInteger>(exactly source: T)
  static var min: Self { get }
  static var max: Self { get }
  func isMultiple(of other: Self) -> Bool
  func dividingFullWidth(_ dividend: (high: Self, low: Magnitude)) -> (quotient: Self, remainder: Self)
}

extension UnsignedInteger where Self: FixedWidthInteger {
  init<T: BinaryInteger>(_ source: T)
  init?<T: BinaryInteger>(exactly source: T)
  static var min: Self { get }
  static var max: Self { get }
  func dividingFullWidth(_ dividend: (high: Self, low: Magnitude)) -> (quotient: Self, remainder: Self)
}
