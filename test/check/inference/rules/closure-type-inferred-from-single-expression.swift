// A one-expression closure gets its result, and if possible its parameters, from that expression.
func shout(_ text: String) -> String { text }
let square = { (x: Double) in x * x } // type: square is (Double) -> Double
let test = { (a: Int, b: Int) in a < b } // type: test is (Int, Int) -> Bool
let next = { $0 + 1 } // type: next is (Int) -> Int
let loud = { shout($0) } // type: loud is (String) -> String
let curried = { (a: Int) in { (b: String) in (a, b) } } // type: curried is (Int) -> (String) -> (Int, String)
let immediate = { [1, 2] }() // type: immediate is [Int]
