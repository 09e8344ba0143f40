// Defaulted parameters may be skipped in any combination and a variadic takes zero or more arguments.
func banner(_ words: String..., width: Int = 40, fill: Character = "*", then done: () -> Void = {}) -> [String] { words }
let none = banner() // type: none is [String]
let many = banner("a", "b", "c") // type: many is [String]
let skipping = banner("a", fill: "-") // type: skipping is [String]
let all = banner("a", width: 10, fill: "=") { print("ok") } // type: all is [String]
func gather<T>(_ items: T..., into start: [T] = []) -> [T] { start + items }
let numbers = gather(1, 2.5) // type: numbers is [Double]
let seeded = gather(into: [true]) // type: seeded is [Bool]
