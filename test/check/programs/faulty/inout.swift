func inc(_ x: inout Int) {}
var d = 1.0, o: Int? = 1
inc(&d) // expected-error {{'Double' does not convert to the parameter type 'Int'}}
inc(&o) // expected-error {{the optional 'Int?' has to be unwrapped to give 'Int'}}
inc(1) // expected-error {{the parameter is 'inout', so the 'Int' has to be passed with '&'}}
inc(&(1 + 2)) // expected-error {{'&' needs something that can be changed, but this 'Int' is the value of an expression}}
func g(_ x: Int) { inc(&x) } // expected-error {{'&' needs something that can be changed, but 'x' is a 'let' constant}}
var t = (1, 2); swap(&t.0, &d) // expected-error {{'Int' does not convert to the expected type 'Double'}}
let r = &d // expected-error {{[misplaced-ampersand]}}
