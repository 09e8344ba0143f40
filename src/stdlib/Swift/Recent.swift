// Small additions of the releases after 6.0.

#if compiler(>=6.2)
@_marker protocol SendableMetatype: ~Copyable, ~Escapable {}

func extendLifetime<T: ~Copyable & ~Escapable>(_ value: borrowing T)

extension DefaultStringInterpolation {
  mutating func appendInterpolation<T>(_ value: T?, default: @autoclosure () -> some StringProtocol)
}

extension Duration {
  init(attoseconds: Int128)
  var attoseconds: Int128 { get }
}

extension EnumeratedSequence: Collection where Base: Collection {
  typealias Indices = DefaultIndices<EnumeratedSequence<Base>>
  typealias SubSequence = Slice<EnumeratedSequence<Base>>

  struct Index: Comparable {
    var base: Base.Index { get }
    static func == (lhs: Index, rhs: Index) -> Bool
    static func < (lhs: Index, rhs: Index) -> Bool
  }

  var startIndex: Index { get }
  var endIndex: Index { get }
  func index(after index: Index) -> Index
  subscript(position: Index) -> (offset: Int, element: Base.Element) { get }
}

extension EnumeratedSequence: BidirectionalCollection, RandomAccessCollection where Base: RandomAccessCollection {
  func index(before index: Index) -> Index
}
#endif

#if compiler(>=6.3)
extension EncodingError: CustomDebugStringConvertible {
  var debugDescription: String { get }
}

extension DecodingError: CustomDebugStringConvertible {
  var debugDescription: String { get }
}
#endif
