// The result of a call must convert to the type its context requires.
func width() -> Int { 3 }
func wrap<T>(_ value: T) -> [T] { [value] }
let exact: Int = width()
let promoted: Int? = width()
let steered: [Float] = wrap(1)
let text: String = width() // expected-error {{'Int' does not convert to the declared type 'String'}}
let scalar: Bool = wrap(true) // expected-error {{'[Bool]' does not convert to the declared type 'Bool'}}
