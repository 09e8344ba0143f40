// Each of these leads back to itself, and has to end in an error.
struct Called { var callAsFunction: Called { self } }
func call() { _ = Called()() } // expected-error {{[not-callable]}}

@dynamicMemberLookup struct Mirrored { subscript<T>(dynamicMember _: KeyPath<Mirrored, T>) -> T { fatalError() } }
func mirror() { _ = Mirrored().size } // expected-error {{[unknown-member]}}

@dynamicMemberLookup struct Nested<U> { subscript<T>(dynamicMember _: KeyPath<Nested<[U]>, T>) -> T { fatalError() } }
func nest() { _ = Nested<Int>().size } // expected-error {{[unknown-member]}}
