// Parameter names in a function type are documentation only and do not affect the type.
let compare: (_ first: Int, _ second: Int) -> Bool = { a, b in a < b } // types: a is Int; b is Int
let unnamed: (Int, Int) -> Bool = compare
let renamed: (_ x: Int, _ y: Int) -> Bool = unnamed
let outcome = renamed(1, 2) // type: outcome is Bool
let all = [compare, unnamed, renamed] // type: all is [(Int, Int) -> Bool]
let ordered = [3, 1].sorted(by: compare) // type: ordered is [Int]
