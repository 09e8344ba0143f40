// Values as text.

protocol CustomStringConvertible {
  var description: String { get }
}

protocol LosslessStringConvertible: CustomStringConvertible {
  init?(_ description: String)
}

protocol CustomDebugStringConvertible {
  var debugDescription: String { get }
}

protocol CustomPlaygroundDisplayConvertible {
  var playgroundDescription: Any { get }
}

// Output.

protocol TextOutputStream {
  mutating func write(_ string: String)
}

protocol TextOutputStreamable {
  func write<Target: TextOutputStream>(to target: inout Target)
}

func print(_ items: Any..., separator: String = " ", terminator: String = "\n")
func print<Target: TextOutputStream>(
  _ items: Any..., separator: String = " ", terminator: String = "\n", to output: inout Target
)
func debugPrint(_ items: Any..., separator: String = " ", terminator: String = "\n")
func debugPrint<Target: TextOutputStream>(
  _ items: Any..., separator: String = " ", terminator: String = "\n", to output: inout Target
)
@discardableResult
func dump<T>(_ value: T, name: String? = nil, indent: Int = 0, maxDepth: Int = .max, maxItems: Int = .max) -> T
@discardableResult
func dump<T, Target: TextOutputStream>(
  _ value: T, to target: inout Target, name: String? = nil, indent: Int = 0, maxDepth: Int = .max, maxItems: Int = .max
) -> T

// Input.

func readLine(strippingNewline: Bool = true) -> String?

@frozen enum CommandLine: Sendable {
  static var arguments: [String] { get set }
  static var argc: Int32 { get }
  static var unsafeArgv: UnsafeMutablePointer<UnsafeMutablePointer<Int8>?> { get }
}
