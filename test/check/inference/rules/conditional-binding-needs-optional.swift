// The initializer of an if-let or guard-let must be optional.
func show(count: Int, label: String?) {
    if let text = label { print(text) } // type: text is String
    if let number = count { print(number) } // expected-error {{a conditional binding needs an optional, and 'Int' is not one}}
    guard let doubled = Optional(count * 2) else { return } // type: doubled is Int
    guard let flag = doubled.isMultiple(of: 4) else { return } // expected-error {{a conditional binding needs an optional, and 'Bool' is not one}}
    print(flag)
}
