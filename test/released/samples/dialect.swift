@freestanding(expression)
macro doubled(_ value: Int) -> Int = #externalMacro(module: "Macros", type: "Doubled")

times #doubled(2) {
    let name: String = 1 // expected-error@:24 {{'String'}}
    print(name)
}
