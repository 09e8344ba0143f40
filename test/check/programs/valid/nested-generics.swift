struct Outer<T> { enum Kind { case one(T), many([T]) }
  struct Inner<U> where U: Collection, U.Element == T { let u: U; func kind() -> Kind { u.count == 1 ? .one(u.first!) : .many(Array(u)) } }
  typealias Pair<V> = (T, V); static func wrap<U>(_ u: U) -> Inner<U> { Inner(u: u) } }
extension Outer.Kind: Equatable where T: Equatable {}
extension Outer.Inner where U == [Int] { var sum: Int { u.reduce(0, +) } }
let k = Outer.wrap("ab").kind(), s = Outer<Int>.Inner(u: [1]).sum // type: k is Outer<Character>.Kind
let p: Outer<Int>.Pair<String> = (1, "a")
