// An array literal of unrelated elements is an error unless its type is written.
let declared: [Any] = [1, "two", 3.0]
let coerced = [1, "two"] as [Any] // type: coerced is [Any]
let hashable: [AnyHashable] = [1, "two"]
let guessed = [1, "two", 3.0] // expected-error {{the elements have nothing in common; write the type '[Any]' if that is meant}}
