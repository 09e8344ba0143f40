@freestanding(expression)
macro stringify<T>(_ value: T) -> (T, String) = #externalMacro(module: "Examples", type: "Stringify")

@attached(accessor) @attached(peer, names: prefixed(_))
macro Tracked() = #externalMacro(module: "Examples", type: "Tracked")

let sum = #stringify(1 + "one") // expected-error@:24 {{[operator-not-applicable]}}
let none = #stringify() // expected-error {{[missing-argument]}}
let text: String = #stringify(1) // expected-error@:20 {{'(Int, String)'}}

struct Settings {
    var changes = 0
    @Tracked var size: Int = "large" // expected-error@:30 {{'Int'}}
}
