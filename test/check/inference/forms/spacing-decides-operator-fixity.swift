// The whitespace around an operator decides whether it is read as prefix, postfix or infix.
prefix operator ^^
postfix operator ^^
infix operator ^^
prefix func ^^ (n: Int) -> String { "" }
postfix func ^^ (n: Int) -> Double { 0 }
func ^^ (a: Int, b: Int) -> Bool { true }
let n = 4 // type: n is Int
let before = ^^n // type: before is String
let after = n^^ // type: after is Double
let spaced = n ^^ n // type: spaced is Bool
let tight = n^^n // type: tight is Bool
let wrapped = (^^n, n^^) // type: wrapped is (String, Double)
let member = n^^.isZero // type: member is Bool
