struct InlineArray<let count: Int, Element: ~Copyable> {
  typealias Index = Int

  init(repeating value: Element)
  init<E: Error>(_ body: (Int) throws(E) -> Element) throws(E)
  var count: Int { get }
  var isEmpty: Bool { get }
  var indices: Range<Int> { get }
  subscript(_ i: Int) -> Element { get set }
}
