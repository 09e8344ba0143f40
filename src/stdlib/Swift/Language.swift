// Types and functions that belong to the language as much as to the library.

typealias Void = ()
typealias AnyClass = any AnyObject.Type

@_marker protocol Copyable {}
@_marker protocol Escapable {}
@_marker protocol BitwiseCopyable {}
@_marker protocol Sendable {}

@frozen enum Never: Error, Hashable, Comparable, Identifiable, Sendable, BitwiseCopyable {
  typealias ID = Never

  var id: Never { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: Never, rhs: Never) -> Bool
  static func < (lhs: Never, rhs: Never) -> Bool
}

// The language gives these two their types: the signatures cannot say how the parameters relate.

func type<T, Metatype>(of value: T) -> Metatype
func withoutActuallyEscaping<ClosureType, ResultType, Failure: Error>(
  _ closure: ClosureType, do body: (_ escapingClosure: ClosureType) throws(Failure) -> ResultType
) throws(Failure) -> ResultType
func withoutActuallyEscaping<ClosureType, ResultType, Failure: Error>(
  _ closure: ClosureType, do body: (_ escapingClosure: ClosureType) async throws(Failure) -> ResultType
) async throws(Failure) -> ResultType

// Enumerations.

protocol CaseIterable {
  associatedtype AllCases: Collection = [Self] where AllCases.Element == Self
  static var allCases: AllCases { get }
}

protocol RawRepresentable<RawValue> {
  associatedtype RawValue
  init?(rawValue: RawValue)
  var rawValue: RawValue { get }
}

extension RawRepresentable where Self: Hashable, RawValue: Hashable {
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
}

func == <T: RawRepresentable>(lhs: T, rhs: T) -> Bool where T.RawValue: Equatable
func != <T: RawRepresentable>(lhs: T, rhs: T) -> Bool where T.RawValue: Equatable
func != <T: RawRepresentable & Equatable>(lhs: T, rhs: T) -> Bool where T.RawValue: Equatable
