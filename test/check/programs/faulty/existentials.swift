protocol Eq { func same(_ o: Self) -> Bool; associatedtype V; func put(_ v: V); static func make() -> Self }
func f(_ a: any Eq, _ b: any Eq) {
  _ = a.same(b) // expected-error {{'same' depends on which type conforms, so it cannot be used on a value of type 'any Eq'}}
  a.put(1) // expected-error {{'put' depends on which type conforms, so it cannot be used on a value of type 'any Eq'}}
  _ = Eq.make() // expected-error {{'make' needs a conforming type, and '(any Eq).Type' is the protocol itself}}
  _ = a == b // expected-error {{no operator '==' takes 'any Eq' and 'any Eq'}}
}
let s: Set<any Hashable> = [] // expected-error {{'Set' needs 'any Hashable' to conform to 'Hashable'}}
func g(_ x: Eq) {} // expected-error {{[existential-needs-any]}}
func h() -> some Eq { fatalError() as any Eq } // expected-error {{'Never' does not convert to the expected type 'any Eq'}} expected-error {{the result of function 'h()' needs 'any Eq' to conform to 'Eq'}}
