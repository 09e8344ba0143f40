// Functions may share a name when their labels, parameter types or result types differ.
func convert(_ x: Int) -> String { return "" }
func convert(_ x: String) -> Int { return 0 }
func convert(exactly x: Int) -> Double { return 0 }
func convert(_ x: Int, base: Int) -> [Int] { return [] }
func blank() -> Int { return 0 }
func blank() -> Bool { return false }
let a = convert(1) // type: a is String
let b = convert("1") // type: b is Int
let c = convert(exactly: 1) // type: c is Double
let d = convert(1, base: 2) // type: d is [Int]
let e = !blank() // type: e is Bool
