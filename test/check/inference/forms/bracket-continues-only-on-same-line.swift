// A parenthesis or square bracket on the same line applies to what precedes it, even after a space; on a new line it starts a new statement.
func triple(_ n: Int) -> Int { n * 3 }
let primes = [2, 3, 5] // type: primes is [Int]
let called = triple (4) // type: called is Int
let picked = primes [1] // type: picked is Int
let function = triple // type: function is (Int) -> Int
(1...3).forEach { print($0) }
let whole = primes // type: whole is [Int]
["x", "y"].forEach { print($0) }
