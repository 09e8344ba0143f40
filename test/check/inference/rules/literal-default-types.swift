// With no context, each kind of literal takes its standard default type.
let whole = 42 // type: whole is Int
let fraction = 4.2 // type: fraction is Double
let text = "x" // type: text is String
let flag = false // type: flag is Bool
let woven = "n = \(whole)" // type: woven is String
let list = [1, 2] // type: list is [Int]
let table = ["pi": 3.14] // type: table is [String: Double]
let pair = (0x10, 1e3) // type: pair is (Int, Double)
let negative = -7 // type: negative is Int
