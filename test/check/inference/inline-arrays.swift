// compiler: 6.2
let three: [3 of Int] = [1, 2, 3]
let counted: InlineArray = [1.5, 2] // type: counted is InlineArray<2, Double>
let nested: [2 of [_ of _]] = [["a"], ["b"]] // type: nested is InlineArray<2, InlineArray<1, String>>
let filled = [4 of Int8](repeating: 0) // type: filled is InlineArray<4, Int8>
let short: [3 of Int] = [1, 2] // expected-error {{the inline array has a count of 3, and this literal of 2}}
let mixed: [2 of Int] = [1, "two"] // expected-error {{[type-mismatch]}}
func doubled<let n: Int, T>(_ items: [n of T]) -> [n of (T, T)] { .init { (items[$0], items[$0]) } }
let pairs = doubled([true, false]) // type: pairs is InlineArray<2, (Bool, Bool)>
func fixed<let n: Int>() -> [n of Int] { [1] } // expected-error {{[inline-array-count]}}
let size = [3 of Int].count + three.count // type: size is Int
func take(_: [Int]) -> Int { 0 }
func take(_: [1 of Int]) -> String { "" }
let taken = take([1]) // type: taken is Int
