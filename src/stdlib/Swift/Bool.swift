struct Bool: ExpressibleByBooleanLiteral, Hashable, LosslessStringConvertible, Sendable, BitwiseCopyable {
  typealias BooleanLiteralType = Bool

  init()
  init(_ value: Bool)
  init(booleanLiteral value: Bool)
  init?(_ description: String)
  static func random() -> Bool
  static func random<T: RandomNumberGenerator>(using generator: inout T) -> Bool

  var description: String { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  mutating func toggle()

  static prefix func ! (operand: Bool) -> Bool
  static func == (lhs: Bool, rhs: Bool) -> Bool
  static func && (lhs: Bool, rhs: @autoclosure () throws -> Bool) rethrows -> Bool
  static func || (lhs: Bool, rhs: @autoclosure () throws -> Bool) rethrows -> Bool
}
