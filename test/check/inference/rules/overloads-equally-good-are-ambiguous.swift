// A call is ambiguous when each overload is better for a different argument.
func mix(_ a: Int, _ b: Any) -> String { "" }
func mix(_ a: Any, _ b: Int) -> Bool { true }
let n = 1 // type: n is Int
let left = mix(n, "x") // type: left is String
let right = mix("x", n) // type: right is Bool
let tie = mix(n, n) // expected-error {{[ambiguous-use]}}
