// An operator written alone as an argument or in parentheses refers to its function.
let values = [3.0, 1.0, 2.0] // type: values is [Double]
let product = values.reduce(1, *) // type: product is Double
let ordered = values.sorted(by: >) // type: ordered is [Double]
let flipped = values.map(-) // type: flipped is [Double]
let equal = zip(values, ordered).map(==) // type: equal is [Bool]
let applied = (+)("a", "b") + "c" // type: applied is String
let quotient = values.reduce(1, /) // type: quotient is Double
