// Assignment is an operator of very low precedence whose result is the empty tuple.
var score = 0 // type: score is Int
var passed = false // type: passed is Bool
passed = score + 1 > 2 || passed
score = passed ? 1 : 2
let update = { score = 5 } // type: update is () -> Void
let store = { value in passed = value } // types: store is (Bool) -> Void; value is Bool
var pair = (a: 1, b: 2) // type: pair is (a: Int, b: Int)
let swap = { (pair.a, pair.b) = (pair.b, pair.a) } // type: swap is () -> Void
var list: [Int]? = []
let chained = { list?[0] = 1 } // type: chained is () -> ()?
