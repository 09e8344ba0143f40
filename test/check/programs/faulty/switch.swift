enum Dir { case n, s, e(Int), w(Bool, Bool) }
func f(_ d: Dir, _ o: Int?) {
  switch d { case .n, .s: break; case .e(0): break; case .w: break } // expected-error {{this 'switch' does not cover every value of 'Dir'}}
  switch (d, o) { case (_, nil): break; case (.n, _?): break } // expected-error {{this 'switch' does not cover every value of '(Dir, Int?)'}}
  switch d { case .w(true, _), .w(_, true), .w(false, false), .n, .s, .e: break }
  switch d { case .e(let a), .w(let a, _): print(a); default: break } // expected-error {{'a' is bound to 'Bool' here, but has to be 'Int' as in the other pattern}}
  switch o { case "a": break; default: break } // expected-error {{a pattern of type 'String' cannot match a value of type 'Int?'}}
  if case .x = d {} // expected-error {{the type '_OptionalNilComparisonType' has no member 'x'}}
}
