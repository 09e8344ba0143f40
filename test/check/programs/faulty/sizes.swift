struct A { var b: B }; struct B { var a: A? } // expected-error {{'A' would have no finite size: its property 'b' stores another one}} expected-error {{'B' would have no finite size: its property 'a' stores another one}}
typealias X = Y; typealias Y = X // expected-error {{[circular-alias]}}
class C: D {}; class D: C {} // expected-error {{[circular-inheritance]}}
let p = q; let q = p // expected-error {{the type of 'p' depends on itself; write it out}}
struct G<T> { static var x = 0 } // expected-error {{the static property 'x' cannot be stored in a generic type}}
extension G { var y = 0 } // expected-error {{the property 'y' cannot be stored in an extension}}
func f() { struct L<T> {}; protocol P {}; extension Int {} } // expected-error {{this extension can only stand at the top level of a file}}
