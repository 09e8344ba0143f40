// A closure after a call is passed as a further argument without its label, and empty parentheses may be dropped.
func twice<T>(from seed: Int = 0, step: (Int) -> T) -> [T] { [step(seed)] }
let full = twice(from: 1, step: { $0 > 0 }) // type: full is [Bool]
let trailing = twice(from: 1) { "\($0)" } // type: trailing is [String]
let bare = twice { Double($0) } // type: bare is [Double]
let chained = twice { $0 }.map { [$0] }.first // type: chained is [Int]?
let operand = 1 + twice { $0 }.count // type: operand is Int
let nextLine = twice(from: 2) // type: nextLine is [(Int, Int)]
{ ($0, $0) }
