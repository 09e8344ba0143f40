// A generic parameter cannot be inferred as a type that contains the parameter itself.
func settle<T>(_ start: T, _ step: (T) -> T) -> T { step(start) }
let seed = 1 // type: seed is Int
let steady = settle(seed) { $0 } // type: steady is Int
let growing = settle(seed) { [$0] } // expected-error {{'[Int]' does not convert to the closure's result type 'Int'}}
let pairing = settle(seed) { ($0, $0) } // expected-error {{'(Int, Int)' does not convert to the closure's result type 'Int'}}
