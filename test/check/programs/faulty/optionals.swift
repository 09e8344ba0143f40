struct U { var name: String?; var friend: [U]? }
func f(_ u: U?) -> Int {
  let a = u.name // expected-error {{the optional 'U?' has to be unwrapped to reach the member 'name' of 'U'}}
  let b: String = u?.name // expected-error {{the optional 'String?' has to be unwrapped to give 'String'}}
  let c = u?.friend?.count + 1 // expected-error {{the optional 'Int?' has to be unwrapped to give 'Int'}}
  if u?.name?.isEmpty { return 0 } // expected-error {{a condition must be a 'Bool', not 'Bool?'; compare it with 'nil'}}
  for x in u?.friend { print(x) } // expected-error {{the 'for' loop needs '[U]?' to conform to 'Sequence'}}
  guard let d = u!.friend!.count else { return 0 } // expected-error {{a conditional binding needs an optional, and 'Int' is not one}}
  return nil // expected-error {{'nil' is not a value of the type 'Int'}}
}
