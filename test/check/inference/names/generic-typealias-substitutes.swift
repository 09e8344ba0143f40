// A generic typealias stands for its underlying type with the arguments substituted.
typealias Pair<T> = (first: T, second: T)
typealias Index<Value> = [String: Value]
struct Graph<Node> { typealias Edge<Weight> = (Node, Node, Weight) }
func origin() -> Pair<Double> { return (0, 0) }
func link() -> Graph<Character>.Edge<Int> { return ("a", "b", 1) }
let x = origin().first // type: x is Double
let hit = Index<Bool>()["key"] // type: hit is Bool?
let weight = link().2 // type: weight is Int
let start = link().0 // type: start is Character
