// A plain condition must be a Bool, and a binding condition needs an optional value.
func poll(_ count: Int, _ name: String?) {
    if count > 0, let name { print(name) } // type: name is String
    if count { print("some") } // expected-error {{a condition must be a 'Bool', not 'Int'}}
    while name { print("named") } // expected-error {{a condition must be a 'Bool', not 'String?'; compare it with 'nil'}}
    if let n = count { print(n) } // expected-error {{a conditional binding needs an optional, and 'Int' is not one}}
}
