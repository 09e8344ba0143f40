typealias TimeInterval = Double

struct Date: Strideable, Hashable, CustomStringConvertible, CustomDebugStringConvertible, Sendable {
  typealias Stride = TimeInterval

  init()
  init(timeIntervalSinceNow: TimeInterval)
  init(timeIntervalSince1970: TimeInterval)
  init(timeIntervalSinceReferenceDate: TimeInterval)
  init(timeInterval: TimeInterval, since date: Date)

  static var now: Date { get }
  static var distantPast: Date { get }
  static var distantFuture: Date { get }
  static var timeIntervalSinceReferenceDate: TimeInterval { get }
  static var timeIntervalBetween1970AndReferenceDate: TimeInterval { get }

  var timeIntervalSinceNow: TimeInterval { get }
  var timeIntervalSince1970: TimeInterval { get }
  var timeIntervalSinceReferenceDate: TimeInterval { get }
  func timeIntervalSince(_ date: Date) -> TimeInterval
  func distance(to other: Date) -> TimeInterval

  func addingTimeInterval(_ interval: TimeInterval) -> Date
  func advanced(by interval: TimeInterval) -> Date
  mutating func addTimeInterval(_ interval: TimeInterval)
  static func + (lhs: Date, rhs: TimeInterval) -> Date
  static func - (lhs: Date, rhs: TimeInterval) -> Date
  static func += (lhs: inout Date, rhs: TimeInterval)
  static func -= (lhs: inout Date, rhs: TimeInterval)

  func compare(_ other: Date) -> ComparisonResult
  static func == (lhs: Date, rhs: Date) -> Bool
  static func < (lhs: Date, rhs: Date) -> Bool
  static func > (lhs: Date, rhs: Date) -> Bool
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)

  var description: String { get }
  var debugDescription: String { get }
  func description(with locale: Locale?) -> String
}
