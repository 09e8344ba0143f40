// Building a Regex from a closure of components is an error unless RegexBuilder is imported.
let literal = /[0-9]+/ // type: literal is Regex<Substring>
let fromText = try Regex("[0-9]+") // type: fromText is Regex<AnyRegexOutput>
let built = Regex { // expected-error {{'() -> Regex<Substring>' does not convert to the parameter type 'String'}}
    /[0-9]+/
}
