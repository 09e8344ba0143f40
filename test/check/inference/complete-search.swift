// A type far out in the context reaches the literals far in.
let small: Set<Int8> = Set((1...9).shuffled().dropFirst().prefix(3))
let bytes: [UInt8] = Array(Set(Array(Set(0..<8))))
let even: [UInt8] = Array((0...255).filter { $0 % 2 == 0 }.shuffled().prefix(4).reversed().dropFirst())
let shift = 0.5
let shifted = [1, 2, 3].map { $0 * 2 }.map { $0 - 3 }.map { $0 + shift } // type: shifted is [Double]
let words: Set<String> = Set((1...9).shuffled().dropFirst().prefix(3)) // expected-error {{String}}

extension Array where Element == Float { func mean() -> Float { 0 } }
let mean = [1, 2].reversed().shuffled().mean() // type: mean is Float

func with<R>(_ body: () -> R) -> R { body() }
func run<T>(_ value: T) -> T { with { print("x"); return value }! }

// The elements of a literal may agree on a type of their own before they are converted.
protocol AnyNode {}
struct Node<Context>: AnyNode { static func text(_ value: String) -> Node { Node() } }
func make<T>() -> Node<T> { Node() }
func render(_ nodes: [any AnyNode]) {}
func page(child: Node<Int>) {
  render([.text("a"), child])
  render([make(), child])
}


func isStraight(_ dice: [Int]) -> Bool { Set(dice) == ["1", 2, 3] } // expected-error {{[type-mismatch]}}
