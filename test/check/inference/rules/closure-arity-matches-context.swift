// A closure must declare as many parameters as its contextual function type has.
let add: (Int, Int) -> Int = { a, b in a + b } // types: a is Int; b is Int
let whole: ((Int, Int)) -> Int = { pair in pair.0 } // type: pair is (Int, Int)
let short: (Int, Int) -> Int = { only in 0 } // expected-error {{a closure of type '(Int, Int) -> Int' takes 2 parameters, but this one takes 1}}
let long: (Int) -> Int = { a, b in a } // expected-error {{a closure of type '(Int) -> Int' takes 1 parameter, but this one takes 2}}
let silent: (Int) -> Int = { 7 } // expected-error {{a closure of type '(Int) -> Int' takes 1 parameter, but this one takes 0}}
