// One tuple value cannot stand in for the several arguments of a function.
func area(_ width: Int, _ height: Int) -> Int { width * height }
let size = (3, 4) // type: size is (Int, Int)
let spelledOut = area(size.0, size.1) // type: spelledOut is Int
let fromVariable = area(size) // expected-error {{function 'area' also needs an argument for #2}}
let fromLiteral = area((5, 6)) // expected-error {{'area' takes 2 arguments, not one tuple}}
