// An argument for an autoclosure parameter is written as a plain expression of the result type.
func evaluate<T>(_ value: @autoclosure () -> T) -> T { value() }
func postpone<T>(_ value: @autoclosure @escaping () -> T) -> () -> T { value }
func when(_ test: @autoclosure () -> Bool = true) -> Int { test() ? 1 : 0 }
let number = evaluate(2 * 3.5) // type: number is Double
let thunk = postpone("later") // type: thunk is () -> String
let chosen = when(number > 1) // type: chosen is Int
let defaulted = when() // type: defaulted is Int
