// All returns of a function with an opaque result must have one type, and it must meet the constraint.
struct Blob {}
func steady(_ flag: Bool) -> some Hashable {
    if flag { return "yes" }
    return "no"
}
func wavering(_ flag: Bool) -> some Hashable { // expected-error {{'some Hashable' has to be one type, but the body gives 'String' and 'Int'}}
    if flag { return "yes" }
    return 0
}
func unfit() -> some Hashable { Blob() } // expected-error {{the result of function 'unfit()' needs 'Blob' to conform to 'Hashable'}}
