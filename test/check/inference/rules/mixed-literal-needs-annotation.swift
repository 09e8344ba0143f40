// An array literal whose elements share no type needs an explicit Any annotation.
let annotated: [Any] = [1, "two", false]
let coerced = [1, "two"] as [Any] // type: coerced is [Any]
let numbers = [1, 2.5] // type: numbers is [Double]
let mixed = [1, "two", false] // expected-error {{the elements have nothing in common; write the type '[Any]' if that is meant}}
