// Every use of one generic parameter in a call has to resolve to the same type.
func same<T: Equatable>(_ a: T, _ b: T) -> Bool { a == b }
func prepend<T>(_ item: T, to list: Set<T>) -> Set<T> { list }
let count = 1 // type: count is Int
let name = "n" // type: name is String
let flags: Set<Bool> = [true]
let fine = same(count, 2) // type: fine is Bool
let grown = prepend(false, to: flags) // type: grown is Set<Bool>
let clash = same(count, name) // expected-error {{'String' does not convert to the parameter type 'Int'}}
let misfit = prepend(name, to: flags) // expected-error {{'Set<Bool>' does not convert to the parameter type 'Set<String>'}}
