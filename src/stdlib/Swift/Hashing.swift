// The language derives whichever of the two requirements a conforming type leaves out.
protocol Hashable: Equatable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

struct Hasher: Sendable, BitwiseCopyable {
  init()
  mutating func combine<H: Hashable>(_ value: H)
  mutating func combine(bytes: UnsafeRawBufferPointer)
  func finalize() -> Int
}

struct AnyHashable: Hashable, CustomStringConvertible, CustomDebugStringConvertible {
  init<H: Hashable>(_ base: H)
  var base: Any { get }
  var description: String { get }
  var debugDescription: String { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: AnyHashable, rhs: AnyHashable) -> Bool
}
