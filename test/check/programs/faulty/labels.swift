struct P { var x: Int; var y = 0; init(x: Int, y: Int = 0) { self.x = x }; func moved(by d: Int, times: Int) -> P { self }; subscript(at i: Int) -> Int { i } }
let a = P(1) // expected-error {{the call lacks the label 'x:'}}
let b = P(y: 1) // expected-error {{the labels are 'y:' but should be 'x:'}}
let c = P(x: 1).moved(times: 1, by: 2) // expected-error {{the argument 'by' has to come before 'times'}}
let d = P(x: 1).moved(by: 1) // expected-error {{instance method 'moved' also needs an argument for 'times'}}
let e = P(x: 1)[0] // expected-error {{the call lacks the label 'at:'}}
let f = P(x: 1, y: 2, z: 3) // expected-error {{initializer 'init(x:y:)' has no parameter for the argument 'z'}}
let g = [1].map(transform: { $0 }) // expected-error {{the label 'transform:' does not belong in this call}}
