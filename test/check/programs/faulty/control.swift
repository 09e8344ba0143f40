func f(_ n: Int) -> Int {
  if n > 0 { continue } // expected-error {{'continue' needs a loop around it}}
  guard n > 1 else { break } // expected-error {{'break' needs a loop or a 'switch' around it, or else a label}}
  l: while true { break m } // expected-error {{[unknown-label]}}
  switch n { case 1: fallthrough } // expected-error {{this 'switch' does not cover every value of 'Int'}} expected-error {{[fallthrough-from-last-case]}}
  repeat { } while n // expected-error {{a condition must be a 'Bool', not 'Int'}}
  return // expected-error {{'return' needs a value of type 'Int' here}}
}
func g() { return 1 } // expected-error {{'Int' does not convert to the result type '()'}}
return // expected-error {{'return' has no function to leave here}}
