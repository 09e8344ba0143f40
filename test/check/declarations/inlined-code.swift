func helper() -> Int { 1 }
@usableFromInline func shared() -> Int { 1 }

@_transparent public func transparent() -> Int {
    shared() + helper() // expected-error {{so an '@_transparent' body cannot use it}}
}
@inlinable public func local() {
    struct Scratch {} // expected-error {{the type 'Scratch' cannot be declared in an '@inlinable' body}}
}
@usableFromInline func defaulted(n: Int = helper()) {} // expected-error {{[not-usable-from-inline]}}
func plain(n: Int = helper()) {}

@_versioned func old() {} // expected-error {{'@_versioned' is now spelled '@usableFromInline'}}
@inlinable public func usesOld() { old() }
public struct Counter {
    @inlinable public var count: Int // expected-error {{'@inlinable' is only for code, and 'count' is stored}}
}
