class A {}; class B: A {}; struct S {}
let a = A() // type: a is A
let b: B = a // expected-error {{'A' does not convert to the declared type 'B'}}
let c = a as B // expected-error {{'A' does not convert to the expected type 'B'}}
let d = 1.5 as Int // expected-error {{'Double' does not convert to the expected type 'Int'}}
let e = [a] as [B] // expected-error {{'A' does not convert to the element type 'B'}}
let f: AnyObject = S() // expected-error {{'S' does not convert to the declared type 'AnyObject'}}
let g: any Error = S() // expected-error {{'S' does not convert to the declared type 'any Error'}}
let h = (a as? B) as B // expected-error {{the optional 'B?' has to be unwrapped to give 'B'}}
