// An if or switch with one expression a branch can supply the value of a binding or a return.
let hour = 14 // type: hour is Int
let greeting = if hour < 12 { "morning" } else if hour < 18 { "afternoon" } else { "evening" } // type: greeting is String
let rate = switch hour { // type: rate is Double
case 0..<6: 0.5
case 24...: fatalError()
default: 1.0
}
let maybe: Int? = if hour > 0 { hour } else { nil }
let parity = { (n: Int) in if n % 2 == 0 { [n] } else { [n, n] } } // type: parity is (Int) -> [Int]
