func a<each T>(_ v: each T) {} // expected-error {{the pack 'T' can only be used inside 'repeat'}}
func b<T>(_ v: repeat T) {} // expected-error {{[expansion-without-pack]}}
func c<each T: Hashable>(_ v: repeat each T) {}
c(1, { 2 }) // expected-error {{function 'c' needs 'Int, () -> Int' to conform to 'Hashable'}}
func d<each T>(_ v: repeat each T) { print(v) } // expected-error {{[pack-needs-each]}}
struct S<each A, each B> {} // expected-error {{the struct 'S' can have only one parameter pack}}
