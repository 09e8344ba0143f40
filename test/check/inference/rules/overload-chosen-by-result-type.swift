// Overloads that differ only in result type are chosen by context and are ambiguous without one.
func setting() -> Int { 0 }
func setting() -> String { "" }
let number: Int = setting()
let text = setting() as String // type: text is String
let joined = "v" + setting() // type: joined is String
let unclear = setting() // expected-error {{'setting()' is ambiguous here: several declarations fit equally well}}
