// Callers use a parameter's label, while the body uses its name.
func move(from start: Int, to end: Int, _ pace: Int) -> Int { (end - start) / pace }
func jump(over height: Int) -> Int { over } // expected-error {{[unknown-name]}}
let good = move(from: 0, to: 8, 2) // type: good is Int
let byName = jump(height: 3) // expected-error {{the labels are 'height:' but should be 'over:'}}
let extra = move(from: 0, to: 8, pace: 2) // expected-error {{the label 'pace:' does not belong in this call}}
