protocol A: B {}; protocol B: A {} // expected-error {{[circular-inheritance]}}
protocol P { var x: Int { set } } // expected-error {{'set' cannot stand here: there is no getter}}
protocol Q { func f(x: Int = 1) } // expected-error {{the parameter of a protocol's requirement cannot have a default value}}
protocol R { private func g() } // expected-error {{'private' is only for the protocol as a whole, not for its requirements}}
struct S: Int {} // expected-error {{the struct 'S' cannot inherit from 'Int'}}
extension P: Equatable {} // expected-error {{[protocol-extension-inherits]}}
protocol T { init() {} } // expected-error {{'init()' is a requirement and cannot have a body; a default goes in an extension}}
struct U: AnyObject {} // expected-error {{the struct 'U' cannot inherit from 'AnyObject'}}
