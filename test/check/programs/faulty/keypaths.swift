struct P { let id = 0; var name = ""; func f() {}; static var s = 0 }
var p = P()
p[keyPath: \.id] = 1 // expected-error {{this cannot be assigned to: the key path is read-only}}
let a = \P.nme // expected-error {{a value of type 'P' has no member 'nme'}}
let b = \P.f // expected-error {{a key path leads through instance properties, and 'f()' is an instance method}}
let c: KeyPath<P, Int> = \.name // expected-error {{'String' does not convert to the expected type 'Int'}}
let d = [p].map(\.id.foo) // expected-error {{a value of type 'Int' has no member 'foo'}}
let e = "s"[keyPath: \P.id] // expected-error {{'String' does not convert to the expected type 'P'}}
