protocol FloatingPoint: SignedNumeric, Strideable, Hashable where Magnitude == Self {
  associatedtype Exponent: SignedInteger

  init(_ value: Int)
  init<Source: BinaryInteger>(_ value: Source)
  init?<Source: BinaryInteger>(exactly value: Source)
  init(sign: FloatingPointSign, exponent: Exponent, significand: Self)
  init(signOf: Self, magnitudeOf: Self)

  // Special values.
  static var pi: Self { get }
  static var infinity: Self { get }
  static var nan: Self { get }
  static var signalingNaN: Self { get }
  static var greatestFiniteMagnitude: Self { get }
  static var leastNormalMagnitude: Self { get }
  static var leastNonzeroMagnitude: Self { get }
  static var ulpOfOne: Self { get }

  // Representation.
  static var radix: Int { get }
  var sign: FloatingPointSign { get }
  var exponent: Exponent { get }
  var significand: Self { get }
  var ulp: Self { get }
  var nextUp: Self { get }
  var nextDown: Self { get }

  // Classification.
  var floatingPointClass: FloatingPointClassification { get }
  var isZero: Bool { get }
  var isFinite: Bool { get }
  var isInfinite: Bool { get }
  var isNormal: Bool { get }
  var isSubnormal: Bool { get }
  var isNaN: Bool { get }
  var isSignalingNaN: Bool { get }
  var isCanonical: Bool { get }

  // Arithmetic.
  static func / (lhs: Self, rhs: Self) -> Self
  static func /= (lhs: inout Self, rhs: Self)
  func remainder(dividingBy other: Self) -> Self
  func truncatingRemainder(dividingBy other: Self) -> Self
  func squareRoot() -> Self
  func addingProduct(_ lhs: Self, _ rhs: Self) -> Self
  func rounded(_ rule: FloatingPointRoundingRule) -> Self
  mutating func formRemainder(dividingBy other: Self)
  mutating func formTruncatingRemainder(dividingBy other: Self)
  mutating func formSquareRoot()
  mutating func addProduct(_ lhs: Self, _ rhs: Self)
  mutating func round(_ rule: FloatingPointRoundingRule)

  // Order.
  func isEqual(to other: Self) -> Bool
  func isLess(than other: Self) -> Bool
  func isLessThanOrEqualTo(_ other: Self) -> Bool
  func isTotallyOrdered(belowOrEqualTo other: Self) -> Bool
  static func minimum(_ x: Self, _ y: Self) -> Self
  static func maximum(_ x: Self, _ y: Self) -> Self
  static func minimumMagnitude(_ x: Self, _ y: Self) -> Self
  static func maximumMagnitude(_ x: Self, _ y: Self) -> Self
}

extension FloatingPoint {
  static var ulpOfOne: Self { get }
  var nextDown: Self { get }
  var floatingPointClass: FloatingPointClassification { get }

  func remainder(dividingBy other: Self) -> Self
  func truncatingRemainder(dividingBy other: Self) -> Self
  func squareRoot() -> Self
  func addingProduct(_ lhs: Self, _ rhs: Self) -> Self
  func rounded() -> Self
  func rounded(_ rule: FloatingPointRoundingRule) -> Self
  mutating func round()

  static func == (lhs: Self, rhs: Self) -> Bool
  static func < (lhs: Self, rhs: Self) -> Bool
  static func <= (lhs: Self, rhs: Self) -> Bool
  static func > (lhs: Self, rhs: Self) -> Bool
  static func >= (lhs: Self, rhs: Self) -> Bool
  static func minimum(_ x: Self, _ y: Self) -> Self
  static func maximum(_ x: Self, _ y: Self) -> Self
  static func minimumMagnitude(_ x: Self, _ y: Self) -> Self
  static func maximumMagnitude(_ x: Self, _ y: Self) -> Self
}

protocol BinaryFloatingPoint: FloatingPoint, ExpressibleByFloatLiteral {
  associatedtype RawExponent: UnsignedInteger
  associatedtype RawSignificand: UnsignedInteger

  init(_ value: Float)
  init(_ value: Double)
  init(_ value: Float80)
  init<Source: BinaryFloatingPoint>(_ value: Source)
  init?<Source: BinaryFloatingPoint>(exactly value: Source)
  init(sign: FloatingPointSign, exponentBitPattern: RawExponent, significandBitPattern: RawSignificand)

  static var exponentBitCount: Int { get }
  static var significandBitCount: Int { get }
  var exponentBitPattern: RawExponent { get }
  var significandBitPattern: RawSignificand { get }
  var significandWidth: Int { get }
  var binade: Self { get }
}

extension BinaryFloatingPoint {
  init<Source: BinaryFloatingPoint>(_ value: Source)
  init?<Source: BinaryFloatingPoint>(exactly value: Source)
  init(signOf: Self, magnitudeOf: Self)
  static var radix: Int { get }
  func isTotallyOrdered(belowOrEqualTo other: Self) -> Bool
}

extension BinaryFloatingPoint where RawSignificand: FixedWidthInteger {
  init<Source: BinaryInteger>(_ value: Source)
  init?<Source: BinaryInteger>(exactly value: Source)
}

@available(*, unavailable, message: "use truncatingRemainder(dividingBy:) with floating-point numbers")
func % <T: BinaryFloatingPoint>(lhs: T, rhs: T) -> T
@available(*, unavailable, message: "use formTruncatingRemainder(dividingBy:) with floating-point numbers")
func %= <T: BinaryFloatingPoint>(lhs: inout T, rhs: T)

@frozen enum FloatingPointSign: Int, RawRepresentable, Hashable, Sendable, BitwiseCopyable {
  case plus, minus

  typealias RawValue = Int
  init?(rawValue: Int)
  var rawValue: Int { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: FloatingPointSign, rhs: FloatingPointSign) -> Bool
}

@frozen enum FloatingPointClassification: Hashable, Sendable, BitwiseCopyable {
  case signalingNaN, quietNaN
  case negativeInfinity, negativeNormal, negativeSubnormal, negativeZero
  case positiveZero, positiveSubnormal, positiveNormal, positiveInfinity

  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: FloatingPointClassification, rhs: FloatingPointClassification) -> Bool
}

enum FloatingPointRoundingRule: Hashable, Sendable {
  case toNearestOrAwayFromZero, toNearestOrEven, up, down, towardZero, awayFromZero

  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: FloatingPointRoundingRule, rhs: FloatingPointRoundingRule) -> Bool
}
