// A parameter of type Any does not absorb a stray label or extra arguments.
func dump(one value: Any) -> Int { 0 }
func note(_ value: Any) -> Bool { true }
let plain = note(5) // type: plain is Bool
let tuple = note((size: 5, unit: "cm")) // type: tuple is Bool
let labelled = dump(one: "x") // type: labelled is Int
let stray = note(size: 5) // expected-error {{the label 'size:' does not belong in this call}}
let several = note(5, "cm") // expected-error {{function 'note' has no parameter for this argument}}
