struct Pair<A, B> { var a: A; var b: B }
extension Pair: Equatable where A: Equatable, B: Equatable {}
extension Pair: Hashable where A: Hashable, B: Hashable {}
extension Pair: Comparable where A: Comparable, B: Comparable { static func < (l: Self, r: Self) -> Bool { (l.a, l.b) < (r.a, r.b) } }
extension Pair: Sequence where A == B { func makeIterator() -> IndexingIterator<[A]> { [a, b].makeIterator() } }
protocol Monoid { static var empty: Self { get }; static func + (a: Self, b: Self) -> Self }
extension Int: Monoid { static var empty: Int { 0 } }; extension Array: Monoid { static var empty: Self { [] } }
extension Sequence where Element: Monoid { var folded: Element { reduce(.empty, +) } }
let total = Pair(a: 1, b: 2).folded, joined = [[1], [2]].folded, best = Set([Pair(a: 1, b: "x")]).max() // type: total is Int
