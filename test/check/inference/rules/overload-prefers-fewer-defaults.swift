// An overload that matches exactly beats one that needs defaulted or variadic parameters.
func open(_ path: String) -> Int { 0 }
func open(_ path: String, mode: Int = 0) -> Double { 0 }
func total(_ n: Int) -> Bool { true }
func total(_ n: Int...) -> String { "" }
let exact = open("a") // type: exact is Int
let withMode = open("a", mode: 1) // type: withMode is Double
let one = total(1) // type: one is Bool
let two = total(1, 2) // type: two is String
let zero = total() // type: zero is String
