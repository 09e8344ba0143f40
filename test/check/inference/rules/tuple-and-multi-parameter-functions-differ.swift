// A function of two parameters and a function of one pair are different types.
func ofTwo(_ a: Int, _ b: Int) -> Int { a + b }
func ofPair(_ p: (Int, Int)) -> Int { p.0 + p.1 }
let two: (Int, Int) -> Int = ofTwo
let pair: ((Int, Int)) -> Int = ofPair
let crossed: (Int, Int) -> Int = ofPair // expected-error {{'((Int, Int)) -> Int' does not convert to the declared type '(Int, Int) -> Int'}}
let crossedBack: ((Int, Int)) -> Int = ofTwo // expected-error {{'(Int, Int) -> Int' does not convert to the declared type '((Int, Int)) -> Int'}}
