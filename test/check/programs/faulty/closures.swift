func run(_ f: (Int, String) -> Bool) {}
run { $0 > 1 } // expected-error {{a closure of type '(Int, String) -> Bool' takes 2 parameters, but this one takes 1}}
run { a, b in a + 1 } // expected-error {{'Int' does not convert to the closure's result type 'Bool'}}
run { (a: String, b: String) in true } // expected-error {{'(String, String) -> Bool' does not convert to the expected type '(Int, String) -> Bool'}}
let f: () -> Int = { print("a"); print("b") ; return } // expected-error {{'()' does not convert to the closure's result type 'Int'}}
let g = { x in x } // expected-error {{nothing here determines the type of the closure's parameter 'x'}}
class V { var n = 0; var h: (() -> Void)?; func s(_ k: () -> Void) { h = { n += 1 } // expected-error {{using 'n' makes this escaping closure keep 'self'; write 'self.n', or capture 'self'}}
  h = k } } // expected-error {{'k' is not marked '@escaping', so it cannot be assigned}}
func e(_ x: inout Int) -> () -> Int { let y = x; return { y + z } } // expected-error {{[unknown-name]}}
