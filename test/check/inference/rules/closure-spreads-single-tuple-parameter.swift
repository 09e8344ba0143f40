// A closure argument may name the elements of a single tuple parameter one by one.
let pairs = [(1, "one"), (2, "two")] // type: pairs is [(Int, String)]
let whole = pairs.map { pair in pair.1 } // types: whole is [String]; pair is (Int, String)
let split = pairs.map { number, word in word.count == number } // types: split is [Bool]; number is Int; word is String
let shorthand = pairs.map { ($1, $0) } // type: shorthand is [(String, Int)]
let member = pairs.map { $0.0 } // type: member is [Int]
func join(_ n: Int, _ s: String) -> Character { "x" }
let byName = pairs.map(join) // type: byName is [Character]
