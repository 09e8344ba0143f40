protocol InstantProtocol<Duration>: Comparable, Hashable, Sendable {
  associatedtype Duration: DurationProtocol
  func advanced(by duration: Duration) -> Self
  func duration(to other: Self) -> Duration
}

protocol DurationProtocol: AdditiveArithmetic, Comparable, Sendable {
  static func * (lhs: Self, rhs: Int) -> Self
  static func / (lhs: Self, rhs: Int) -> Self
  static func / (lhs: Self, rhs: Self) -> Double
  static func *= (lhs: inout Self, rhs: Int)
  static func /= (lhs: inout Self, rhs: Int)
}

extension DurationProtocol {
  static func *= (lhs: inout Self, rhs: Int)
  static func /= (lhs: inout Self, rhs: Int)
}

struct Duration: DurationProtocol, Hashable, CustomStringConvertible, Sendable, BitwiseCopyable {
  init(secondsComponent: Int64, attosecondsComponent: Int64)
  static var zero: Duration { get }
  static func seconds(_ seconds: Double) -> Duration
  static func seconds<T: BinaryInteger>(_ seconds: T) -> Duration
  static func milliseconds(_ milliseconds: Double) -> Duration
  static func milliseconds<T: BinaryInteger>(_ milliseconds: T) -> Duration
  static func microseconds(_ microseconds: Double) -> Duration
  static func microseconds<T: BinaryInteger>(_ microseconds: T) -> Duration
  static func nanoseconds<T: BinaryInteger>(_ nanoseconds: T) -> Duration

  var components: (seconds: Int64, attoseconds: Int64) { get }
  var description: String { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)

  static func == (lhs: Duration, rhs: Duration) -> Bool
  static func < (lhs: Duration, rhs: Duration) -> Bool
  static func + (lhs: Duration, rhs: Duration) -> Duration
  static func - (lhs: Duration, rhs: Duration) -> Duration
  static func * (lhs: Duration, rhs: Double) -> Duration
  static func * <T: BinaryInteger>(lhs: Duration, rhs: T) -> Duration
  static func / (lhs: Duration, rhs: Duration) -> Double
  static func / (lhs: Duration, rhs: Double) -> Duration
  static func / <T: BinaryInteger>(lhs: Duration, rhs: T) -> Duration
  static func += (lhs: inout Duration, rhs: Duration)
  static func -= (lhs: inout Duration, rhs: Duration)
  static func *= <T: BinaryInteger>(lhs: inout Duration, rhs: T)
  static func /= (lhs: inout Duration, rhs: Double)
  static func /= <T: BinaryInteger>(lhs: inout Duration, rhs: T)
}
