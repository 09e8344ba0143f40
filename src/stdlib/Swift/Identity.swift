func === (lhs: AnyObject?, rhs: AnyObject?) -> Bool
func !== (lhs: AnyObject?, rhs: AnyObject?) -> Bool
func == (lhs: (any Any.Type)?, rhs: (any Any.Type)?) -> Bool
func != (lhs: (any Any.Type)?, rhs: (any Any.Type)?) -> Bool

struct ObjectIdentifier: Hashable, Comparable, CustomDebugStringConvertible, Sendable, BitwiseCopyable {
  init(_ object: AnyObject)
  init(_ type: any Any.Type)
  var debugDescription: String { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: ObjectIdentifier, rhs: ObjectIdentifier) -> Bool
  static func < (lhs: ObjectIdentifier, rhs: ObjectIdentifier) -> Bool
}

protocol Identifiable<ID> {
  associatedtype ID: Hashable
  var id: ID { get }
}

extension Identifiable where Self: AnyObject {
  var id: ObjectIdentifier { get }
}
