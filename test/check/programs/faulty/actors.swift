actor A { var n = 0; func inc() { n += 1 }; nonisolated func peek() -> Int { n } } // expected-error {{'n' is isolated to its actor and cannot be read synchronously from outside}}
func f(_ a: A) { a.inc() } // expected-error {{'inc()' is isolated to its actor and cannot be called synchronously from outside}}
func g(_ a: A) async { a.n += 1 } // expected-error {{'n' is isolated to its actor and cannot be changed from outside}}
@MainActor func ui() {}
func h() { ui() } // expected-error {{'ui()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
func i() async { ui() } // expected-error {{this is 'async', so it needs 'await'}}
actor B: A {} // expected-error {{the actor 'B' cannot inherit from 'A'; actors take no part in inheritance}}
@MainActor class M { var t = 0; nonisolated func r() { t = 1 } } // expected-error {{'t' is isolated to 'MainActor' and cannot be changed from outside}}
