// A closure given to an optional function parameter takes its signature from the wrapped type.
func fetch(_ done: ((Int, String) -> Void)?) -> Bool { done != nil }
let both = fetch { code, body in print(code + body.count) } // types: both is Bool; code is Int; body is String
let absent = fetch(nil) // type: absent is Bool
let tooFew = fetch { _ in } // expected-error {{a closure of type '(Int, String) -> Void' takes 2 parameters, but this one takes 1}}
let tooMany = fetch { _, _, _ in } // expected-error {{a closure of type '(Int, String) -> Void' takes 2 parameters, but this one takes 3}}
