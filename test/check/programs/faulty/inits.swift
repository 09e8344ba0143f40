struct S { let x: Int; init() { self.init(y: 1) }; convenience init(z: Int) { x = z } } // expected-error {{the labels are 'y:' but should be 'z:'}} expected-error {{'convenience' is only for initializers of classes, and 'S' is no class}} expected-error {{this cannot be assigned to: 'x' is a 'let' constant}}
class A { init(a: Int) {} }
class B: A { init() { super.init() } } // expected-error {{no initializer of 'A' fits here}}
extension A { init(b: Int) { self.init(a: b) } } // expected-error {{a designated initializer has to stand in 'A' itself, not in an extension}}
class C { init() { return nil } } // expected-error {{only a failable initializer can return 'nil'}}
let d = B(a: 1) // expected-error {{initializer 'init()' has no parameter for the argument 'a'}}
protocol P { init() }
let p = P() // expected-error {{'init' needs a conforming type, and '(any P).Type' is the protocol itself}}
