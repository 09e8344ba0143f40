func needsHashable<T: Hashable>(_: T) {}

// A concrete type's conformance brings its conditions.
func equalRows<S: Sequence, U>(_: S, _ a: U, _ b: U) -> Bool where S.Element: Equatable, S.Element == [U] { a == b }
func keyedByRows<U>(_: [[U?]: Int], _ value: U) { needsHashable(value) }
func onlyEquatable<S: Sequence, U>(_: S, _ value: U) where S.Element: Equatable, S.Element == [U] {
  needsHashable(value) // expected-error {{[missing-conformance]}}
}
struct Table<Key: Hashable, Other> {
  func cell<Part>(_ part: Part) where Key == [Part] { needsHashable(part) }
}
struct Pair<First, Second> { var second: Second }
extension Pair where First == Set<Second> { func use() { needsHashable(second) } }

// Two superclass bounds agree on their arguments.
class Store<Item> {}
class Numbers: Store<Int> {}
protocol Owner { associatedtype Kept: Store<Item>; associatedtype Item }
func count<O: Owner>(_: O, _ item: O.Item) -> Int where O.Kept: Numbers { item }
func fixed<O: Owner>(_: O, _ item: O.Item) -> Int where O.Kept == Numbers { item }
func open<O: Owner>(_: O, _ item: O.Item) -> Int { item } // expected-error {{[type-mismatch]}}
class Unrelated {}
protocol Torn where Self: Numbers, Self: Unrelated {} // expected-error {{[conflicting-requirements]}}

// An equality is found however far down it is stated.
protocol Level1 { associatedtype Leaf; associatedtype Next: Level2 where Next.Leaf == Leaf }
protocol Level2 { associatedtype Leaf; associatedtype Next: Level3 where Next.Next.Next.Leaf == Leaf }
protocol Level3 { associatedtype Next: Level4 }
protocol Level4 { associatedtype Next: Level5 }
protocol Level5 { associatedtype Leaf: Hashable }
func deep<T: Level1>(_: T, _ leaf: T.Leaf) { needsHashable(leaf) }
protocol Chain { associatedtype Next: Chain; associatedtype Key: Hashable; associatedtype Far where Far == Next.Next.Next.Key }
func far<T: Chain>(_: T, _ near: T.Far, _ further: T.Next.Next.Next.Far) { needsHashable(near); needsHashable(further) }
func indices<C: Collection>(_: C, _ index: C.Indices.Indices.Indices.SubSequence.Element) -> C.Index { index }

// A conformance whose conditions never end does not hold.
protocol Shown {}
struct Growing<T> {}
extension Growing: Shown where Growing<Growing<T>>: Shown {} // expected-error {{[conflicting-requirements]}}
func show<T: Shown>(_: T) {}
func showGrowing() { show(Growing<Int>()) } // expected-error {{[missing-conformance]}}

// One whose condition is itself does.
protocol Wrapping { associatedtype Inner }
struct Loop<T: Wrapping> {}
extension Loop: Shown where T.Inner: Shown {}
struct Knot: Wrapping { typealias Inner = Loop<Knot> }
func showLoop() { show(Loop<Knot>()) }
