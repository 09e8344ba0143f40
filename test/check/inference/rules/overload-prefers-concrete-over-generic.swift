// A non-generic overload is preferred to a generic one when both accept the argument.
func show(_ value: Int) -> String { "" }
func show<T>(_ value: T) -> [T] { [value] }
let number = 4 // type: number is Int
let concrete = show(number) // type: concrete is String
let literal = show(4) // type: literal is String
let generic = show(true) // type: generic is [Bool]
let fractional = show(4.5) // type: fractional is [Double]
