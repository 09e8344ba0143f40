protocol Error: Sendable {}

@frozen enum Result<Success: ~Copyable, Failure: Error>: ~Copyable {
  case success(Success)
  case failure(Failure)

  init(catching body: () throws(Failure) -> Success)
  func get() throws(Failure) -> Success

  @_disfavoredOverload
  func map<NewSuccess>(_ transform: (Success) -> NewSuccess) -> Result<NewSuccess, Failure>
  @_disfavoredOverload
  func flatMap<NewSuccess>(_ transform: (Success) -> Result<NewSuccess, Failure>) -> Result<NewSuccess, Failure>
  func mapError<NewFailure: Error>(_ transform: (Failure) -> NewFailure) -> Result<Success, NewFailure>
  func flatMapError<NewFailure: Error>(
    _ transform: (Failure) -> Result<Success, NewFailure>
  ) -> Result<Success, NewFailure>
}

extension Result: Equatable where Success: Equatable, Failure: Equatable {
  static func == (lhs: Result<Success, Failure>, rhs: Result<Success, Failure>) -> Bool
}

extension Result: Hashable where Success: Hashable, Failure: Hashable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

extension Result: Copyable where Success: Copyable {}
extension Result: Sendable where Success: Sendable {}

// Failures that stop the program.

func assert(
  _ condition: @autoclosure () -> Bool, _ message: @autoclosure () -> String = String(),
  file: StaticString = #file, line: UInt = #line
)
func precondition(
  _ condition: @autoclosure () -> Bool, _ message: @autoclosure () -> String = String(),
  file: StaticString = #file, line: UInt = #line
)
func assertionFailure(_ message: @autoclosure () -> String = String(), file: StaticString = #file, line: UInt = #line)
func preconditionFailure(
  _ message: @autoclosure () -> String = String(), file: StaticString = #file, line: UInt = #line
) -> Never
func fatalError(
  _ message: @autoclosure () -> String = String(), file: StaticString = #file, line: UInt = #line
) -> Never
