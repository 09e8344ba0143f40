// Sequences that wrap other sequences.

struct IteratorSequence<Base: IteratorProtocol>: Sequence, IteratorProtocol {
  typealias Element = Base.Element
  typealias Iterator = IteratorSequence<Base>

  init(_ base: Base)
  mutating func next() -> Base.Element?
}

extension IteratorSequence: Sendable where Base: Sendable {}

struct EnumeratedSequence<Base: Sequence>: Sequence {
  typealias Element = (offset: Int, element: Base.Element)

  struct Iterator: IteratorProtocol, Sequence {
    typealias Element = (offset: Int, element: Base.Element)
    typealias Iterator = EnumeratedSequence<Base>.Iterator
    mutating func next() -> Element?
  }

  func makeIterator() -> Iterator
}

extension EnumeratedSequence: Sendable where Base: Sendable {}
extension EnumeratedSequence.Iterator: Sendable where Base.Iterator: Sendable {}

func zip<Sequence1: Sequence, Sequence2: Sequence>(
  _ sequence1: Sequence1, _ sequence2: Sequence2
) -> Zip2Sequence<Sequence1, Sequence2>

struct Zip2Sequence<Sequence1: Sequence, Sequence2: Sequence>: Sequence {
  typealias Element = (Sequence1.Element, Sequence2.Element)

  struct Iterator: IteratorProtocol {
    typealias Element = (Sequence1.Element, Sequence2.Element)
    mutating func next() -> Element?
  }

  var underestimatedCount: Int { get }
  func makeIterator() -> Iterator
}

extension Zip2Sequence: Sendable where Sequence1: Sendable, Sequence2: Sendable {}
extension Zip2Sequence.Iterator: Sendable where Sequence1.Iterator: Sendable, Sequence2.Iterator: Sendable {}

// The start or the rest of a sequence.

struct PrefixSequence<Base: Sequence>: Sequence {
  typealias Element = Base.Element

  struct Iterator: IteratorProtocol {
    typealias Element = Base.Element
    mutating func next() -> Base.Element?
  }

  init(_ base: Base, maxLength: Int)
  func makeIterator() -> Iterator
  func prefix(_ maxLength: Int) -> PrefixSequence<Base>
}

extension PrefixSequence: Sendable where Base: Sendable {}
extension PrefixSequence.Iterator: Sendable where Base.Iterator: Sendable {}

struct DropFirstSequence<Base: Sequence>: Sequence {
  typealias Element = Base.Element
  typealias Iterator = Base.Iterator
  typealias SubSequence = AnySequence<Base.Element>

  init(_ base: Base, dropping limit: Int)
  func makeIterator() -> Base.Iterator
  func dropFirst(_ k: Int) -> DropFirstSequence<Base>
}

extension DropFirstSequence: Sendable where Base: Sendable {}

struct DropWhileSequence<Base: Sequence>: Sequence {
  typealias Element = Base.Element

  struct Iterator: IteratorProtocol {
    typealias Element = Base.Element
    mutating func next() -> Base.Element?
  }

  func makeIterator() -> Iterator
  func drop(while predicate: (Base.Element) throws -> Bool) rethrows -> DropWhileSequence<Base>
}

extension DropWhileSequence: Sendable where Base.Iterator: Sendable, Base.Element: Sendable {}
extension DropWhileSequence.Iterator: Sendable where Base.Iterator: Sendable, Base.Element: Sendable {}

// Sequences made by calling a closure again and again.

func sequence<T>(first: T, next: @escaping (T) -> T?) -> UnfoldFirstSequence<T>
func sequence<T, State>(state: State, next: @escaping (inout State) -> T?) -> UnfoldSequence<T, State>

typealias UnfoldFirstSequence<T> = UnfoldSequence<T, (T?, Bool)>

struct UnfoldSequence<Element, State>: Sequence, IteratorProtocol {
  typealias Iterator = UnfoldSequence<Element, State>
  mutating func next() -> Element?
}

extension UnfoldSequence: @unchecked Sendable where Element: Sendable, State: Sendable {}
