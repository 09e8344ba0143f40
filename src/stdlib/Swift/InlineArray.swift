#if compiler(>=6.2)
@frozen struct InlineArray<let count: Int, Element: ~Copyable>: ~Copyable {
  typealias Index = Int

  init(repeating value: Element)
  init<E: Error>(_ body: (Int) throws(E) -> Element) throws(E)
  init<E: Error>(first: consuming Element, next: (borrowing Element) throws(E) -> Element) throws(E)
  init<E: Error>(initializingWith initializer: (inout OutputSpan<Element>) throws(E) -> Void) throws(E)

  var count: Int { get }
  var isEmpty: Bool { get }
  var startIndex: Int { get }
  var endIndex: Int { get }
  var indices: Range<Int> { get }
  func index(after i: Int) -> Int
  func index(before i: Int) -> Int

  subscript(_ i: Int) -> Element { get set }
  subscript(unchecked i: Int) -> Element { get set }
  mutating func swapAt(_ i: Int, _ j: Int)
  var span: Span<Element> { get }
  var mutableSpan: MutableSpan<Element> { mutating get }
}

extension InlineArray: Copyable where Element: Copyable {}
extension InlineArray: BitwiseCopyable where Element: BitwiseCopyable {}
extension InlineArray: Sendable where Element: Sendable {}
#endif
