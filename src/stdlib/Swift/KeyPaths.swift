class AnyKeyPath: Hashable, CustomDebugStringConvertible, _AppendKeyPath {
  static var rootType: any Any.Type { get }
  static var valueType: any Any.Type { get }
  var debugDescription: String { get }
  final var hashValue: Int { get }
  final func hash(into hasher: inout Hasher)
  static func == (lhs: AnyKeyPath, rhs: AnyKeyPath) -> Bool
}

class PartialKeyPath<Root>: AnyKeyPath {}
class KeyPath<Root, Value>: PartialKeyPath<Root> {}
class WritableKeyPath<Root, Value>: KeyPath<Root, Value> {}
class ReferenceWritableKeyPath<Root, Value>: WritableKeyPath<Root, Value> {}

// Appending lives in a protocol so that the result can depend on the static types of both paths.

protocol _AppendKeyPath {}

extension _AppendKeyPath where Self == AnyKeyPath {
  func appending(path: AnyKeyPath) -> AnyKeyPath?
}

extension _AppendKeyPath {
  func appending<Root>(path: AnyKeyPath) -> PartialKeyPath<Root>? where Self == PartialKeyPath<Root>
  func appending<Root, Middle, End>(path: KeyPath<Middle, End>) -> KeyPath<Root, End>?
    where Self == PartialKeyPath<Root>
  func appending<Root, Middle, End>(path: ReferenceWritableKeyPath<Middle, End>) -> ReferenceWritableKeyPath<Root, End>?
    where Self == PartialKeyPath<Root>

  func appending<Root, Middle, End>(path: KeyPath<Middle, End>) -> KeyPath<Root, End> where Self: KeyPath<Root, Middle>
  func appending<Root, Middle, End>(path: ReferenceWritableKeyPath<Middle, End>) -> ReferenceWritableKeyPath<Root, End>
    where Self == KeyPath<Root, Middle>

  func appending<Root, Middle, End>(path: WritableKeyPath<Middle, End>) -> WritableKeyPath<Root, End>
    where Self == WritableKeyPath<Root, Middle>
  func appending<Root, Middle, End>(path: ReferenceWritableKeyPath<Middle, End>) -> ReferenceWritableKeyPath<Root, End>
    where Self == WritableKeyPath<Root, Middle>

  func appending<Root, Middle, End>(path: WritableKeyPath<Middle, End>) -> ReferenceWritableKeyPath<Root, End>
    where Self == ReferenceWritableKeyPath<Root, Middle>
}
