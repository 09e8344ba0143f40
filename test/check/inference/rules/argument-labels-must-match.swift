// A call must spell exactly the labels that the function declares.
func move(_ fast: Bool, from start: Int, to end: Int) -> Int { end - start }
let good = move(true, from: 1, to: 5) // type: good is Int
let missing = move(true, 1, to: 5) // expected-error {{the call lacks the label 'from:'}}
let misspelt = move(true, from: 1, until: 5) // expected-error {{the labels are '_:from:until:' but should be '_:from:to:'}}
let surplus = move(fast: true, from: 1, to: 5) // expected-error {{the label 'fast:' does not belong in this call}}
