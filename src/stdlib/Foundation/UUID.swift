typealias uuid_t = (
  UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8,
  UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8
)

struct UUID: Hashable, Comparable, CustomStringConvertible, Sendable {
  init()
  init(uuid: uuid_t)
  init?(uuidString: String)

  var uuid: uuid_t { get }
  var uuidString: String { get }
  var description: String { get }
  var debugDescription: String { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: UUID, rhs: UUID) -> Bool
  static func < (lhs: UUID, rhs: UUID) -> Bool
}
