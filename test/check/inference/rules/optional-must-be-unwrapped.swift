// An optional must be unwrapped before it is used as its wrapped type.
func greet(_ name: String) {}
let name: String? = "Eve"
let age = Int("7") // type: age is Int?
greet(name ?? "you")
greet(name) // expected-error {{the optional 'String?' has to be unwrapped to give 'String'}}
let older = age + 1 // expected-error {{the optional 'Int?' has to be unwrapped to give 'Int'}}
let length = name.count // expected-error {{the optional 'String?' has to be unwrapped to reach the member 'count' of 'String'}}
let safeLength = name?.count // type: safeLength is Int?
