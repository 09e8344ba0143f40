func a(_ f: Bool) -> some Equatable { if f { return 1 }; return "a" } // expected-error {{'some Equatable' has to be one type, but the body gives 'Int' and 'String'}}
func b() -> some Collection { 1 } // expected-error {{the result of function 'b()' needs 'Int' to conform to 'Collection'}}
let c: Int = a(true) // expected-error {{'some Equatable' does not convert to the declared type 'Int'}}
var d: some Equatable // expected-error {{[missing-initial-value]}}
protocol P { func f() -> some Equatable } // expected-error {{[misplaced-opaque-type]}}
func e() -> some Int { 1 } // expected-error {{'some' needs a protocol, and 'Int' is not one}}
let g = a(true) + 1 // expected-error {{no operator '+' takes 'some Equatable' and 'Int'}}
