@frozen enum Optional<Wrapped: ~Copyable>: ~Copyable, ExpressibleByNilLiteral, CustomDebugStringConvertible {
  case none
  case some(Wrapped)

  init(_ some: Wrapped)
  init(nilLiteral: ())
  var unsafelyUnwrapped: Wrapped { get }
  var debugDescription: String { get }
  func map<E: Error, U>(_ transform: (Wrapped) throws(E) -> U) throws(E) -> U?
  func flatMap<E: Error, U>(_ transform: (Wrapped) throws(E) -> U?) throws(E) -> U?
  mutating func take() -> Wrapped?
}

extension Optional: Equatable where Wrapped: Equatable {
  static func == (lhs: Wrapped?, rhs: Wrapped?) -> Bool
}

extension Optional: Hashable where Wrapped: Hashable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

extension Optional: Copyable where Wrapped: Copyable {}
extension Optional: Sendable where Wrapped: Sendable {}
extension Optional: BitwiseCopyable where Wrapped: BitwiseCopyable {}

func ?? <T>(optional: T?, defaultValue: @autoclosure () throws -> T) rethrows -> T
func ?? <T>(optional: T?, defaultValue: @autoclosure () throws -> T?) rethrows -> T?

// Comparing with `nil` works even when the wrapped type is not Equatable.

struct _OptionalNilComparisonType: ExpressibleByNilLiteral, Sendable, BitwiseCopyable {
  init(nilLiteral: ())
}

extension Optional {
  static func == (lhs: Wrapped?, rhs: _OptionalNilComparisonType) -> Bool
  static func == (lhs: _OptionalNilComparisonType, rhs: Wrapped?) -> Bool
  static func != (lhs: Wrapped?, rhs: _OptionalNilComparisonType) -> Bool
  static func != (lhs: _OptionalNilComparisonType, rhs: Wrapped?) -> Bool
  static func ~= (lhs: _OptionalNilComparisonType, rhs: Wrapped?) -> Bool
}
