// An underscore discards a value in a pattern or on the left of an assignment but can never be read.
func split() -> (Int, String) { (1, "a") }
let (_, letter) = split() // type: letter is String
var number = 0 // type: number is Int
(number, _) = split()
_ = split()
let copy = _ // expected-error {{'_' has no value; it can only be assigned to, or stand in a pattern}}
