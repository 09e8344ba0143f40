// The type that a literal takes when nothing else decides.

typealias BooleanLiteralType = Bool
typealias IntegerLiteralType = Int
typealias FloatLiteralType = Double
typealias UnicodeScalarType = String
typealias ExtendedGraphemeClusterType = String
typealias StringLiteralType = String

protocol ExpressibleByNilLiteral: ~Copyable {
  init(nilLiteral: ())
}

protocol ExpressibleByBooleanLiteral {
  associatedtype BooleanLiteralType
  init(booleanLiteral value: BooleanLiteralType)
}

protocol ExpressibleByIntegerLiteral {
  associatedtype IntegerLiteralType
  init(integerLiteral value: IntegerLiteralType)
}

protocol ExpressibleByFloatLiteral {
  associatedtype FloatLiteralType
  init(floatLiteral value: FloatLiteralType)
}

protocol ExpressibleByArrayLiteral {
  associatedtype ArrayLiteralElement
  init(arrayLiteral elements: ArrayLiteralElement...)
}

protocol ExpressibleByDictionaryLiteral {
  associatedtype Key
  associatedtype Value
  init(dictionaryLiteral elements: (Key, Value)...)
}

// Quoted literals. Each protocol supplies the initialiser of the one it refines.

protocol ExpressibleByUnicodeScalarLiteral {
  associatedtype UnicodeScalarLiteralType
  init(unicodeScalarLiteral value: UnicodeScalarLiteralType)
}

protocol ExpressibleByExtendedGraphemeClusterLiteral: ExpressibleByUnicodeScalarLiteral {
  associatedtype ExtendedGraphemeClusterLiteralType
  init(extendedGraphemeClusterLiteral value: ExtendedGraphemeClusterLiteralType)
}

extension ExpressibleByExtendedGraphemeClusterLiteral
where ExtendedGraphemeClusterLiteralType == UnicodeScalarLiteralType {
  init(unicodeScalarLiteral value: ExtendedGraphemeClusterLiteralType)
}

protocol ExpressibleByStringLiteral: ExpressibleByExtendedGraphemeClusterLiteral {
  associatedtype StringLiteralType
  init(stringLiteral value: StringLiteralType)
}

extension ExpressibleByStringLiteral where StringLiteralType == ExtendedGraphemeClusterLiteralType {
  init(extendedGraphemeClusterLiteral value: StringLiteralType)
}

// Interpolation.

protocol ExpressibleByStringInterpolation: ExpressibleByStringLiteral {
  associatedtype StringInterpolation: StringInterpolationProtocol = DefaultStringInterpolation
    where StringInterpolation.StringLiteralType == StringLiteralType
  init(stringInterpolation: StringInterpolation)
}

extension ExpressibleByStringInterpolation where StringInterpolation == DefaultStringInterpolation {
  init(stringInterpolation: DefaultStringInterpolation)
}

protocol StringInterpolationProtocol {
  associatedtype StringLiteralType
  init(literalCapacity: Int, interpolationCount: Int)
  mutating func appendLiteral(_ literal: StringLiteralType)
}

struct DefaultStringInterpolation: StringInterpolationProtocol, TextOutputStream, CustomStringConvertible, Sendable {
  typealias StringLiteralType = String

  init(literalCapacity: Int, interpolationCount: Int)
  var description: String { get }
  mutating func write(_ string: String)
  mutating func appendLiteral(_ literal: String)
  mutating func appendInterpolation<T>(_ value: T)
  mutating func appendInterpolation<T: CustomStringConvertible>(_ value: T)
  mutating func appendInterpolation<T: TextOutputStreamable>(_ value: T)
  mutating func appendInterpolation<T: CustomStringConvertible & TextOutputStreamable>(_ value: T)
  mutating func appendInterpolation(_ value: any Any.Type)
}

// An integer literal of any size.

struct StaticBigInt: ExpressibleByIntegerLiteral, CustomDebugStringConvertible, Sendable, BitwiseCopyable {
  typealias IntegerLiteralType = StaticBigInt

  init(integerLiteral value: StaticBigInt)
  var bitWidth: Int { get }
  var debugDescription: String { get }
  subscript(wordIndex: Int) -> UInt { get }
  func signum() -> Int
}
