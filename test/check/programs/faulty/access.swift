struct A { private var x = 0; private(set) var y = 0; private init(q: Int) {}; init() {}; fileprivate struct B {} }
var a = A()
print(a.x) // expected-error {{'x' is 'private' and cannot be used here}}
a.y += 1 // expected-error {{'+=' has to change its operand, but the setter of 'y' is 'private'}}
let b = A(q: 1) // expected-error {{initializer 'init()' has no parameter for the argument 'q'}}
func f() -> A.B { A.B() } // expected-error {{the function 'f()' is internal, but its result uses 'B', which is fileprivate}}
public struct C { public var a: A } // expected-error {{the property 'a' is public, but its type uses 'A', which is internal}}
private protocol P {}
public protocol Q: P {} // expected-error {{the protocol 'Q' is public, but its inheritance uses 'P', which is fileprivate}}
