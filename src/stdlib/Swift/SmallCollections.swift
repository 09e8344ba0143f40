// No element.

struct EmptyCollection<Element>: RandomAccessCollection, MutableCollection, Equatable, Sendable, BitwiseCopyable {
  typealias Index = Int
  typealias Indices = Range<Int>
  typealias SubSequence = EmptyCollection<Element>

  struct Iterator: IteratorProtocol, Sequence, Sendable, BitwiseCopyable {
    typealias Iterator = EmptyCollection<Element>.Iterator
    init()
    mutating func next() -> Element?
  }

  init()
  var count: Int { get }
  var startIndex: Int { get }
  var endIndex: Int { get }
  subscript(position: Int) -> Element { get set }
  subscript(bounds: Range<Int>) -> EmptyCollection<Element> { get set }
  func makeIterator() -> Iterator
  func index(after i: Int) -> Int
  func index(before i: Int) -> Int
  func index(_ i: Int, offsetBy n: Int) -> Int
  func index(_ i: Int, offsetBy n: Int, limitedBy limit: Int) -> Int?
  func distance(from start: Int, to end: Int) -> Int
  static func == (lhs: EmptyCollection<Element>, rhs: EmptyCollection<Element>) -> Bool
}

// One element.

struct CollectionOfOne<Element>: RandomAccessCollection, MutableCollection, CustomDebugStringConvertible {
  typealias Index = Int
  typealias Indices = Range<Int>
  typealias SubSequence = Slice<CollectionOfOne<Element>>

  struct Iterator: IteratorProtocol {
    mutating func next() -> Element?
  }

  init(_ element: Element)
  var count: Int { get }
  var startIndex: Int { get }
  var endIndex: Int { get }
  var debugDescription: String { get }
  subscript(position: Int) -> Element { get set }
  subscript(bounds: Range<Int>) -> SubSequence { get set }
  func makeIterator() -> Iterator
  func index(after i: Int) -> Int
  func index(before i: Int) -> Int
}

extension CollectionOfOne: Sendable where Element: Sendable {}
extension CollectionOfOne.Iterator: Sendable where Element: Sendable {}

// One element, many times.

func repeatElement<T>(_ element: T, count: Int) -> Repeated<T>

struct Repeated<Element>: RandomAccessCollection {
  typealias Index = Int
  typealias Indices = Range<Int>
  typealias Iterator = IndexingIterator<Repeated<Element>>
  typealias SubSequence = Slice<Repeated<Element>>

  var repeatedValue: Element { get }
  var count: Int { get }
  var startIndex: Int { get }
  var endIndex: Int { get }
  subscript(position: Int) -> Element { get }
}

extension Repeated: Sendable where Element: Sendable {}
