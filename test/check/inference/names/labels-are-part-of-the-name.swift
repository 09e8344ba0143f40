// Every function parameter has a label unless it is written with an underscore, while subscripts have none by default.
func move(x: Int, _ y: Int, by step: Int = 1) -> Int { return x + y + step }
struct Board { subscript(row: Int) -> Int { return row } }
let moved = move(x: 1, 2, by: 3) // type: moved is Int
let cell = Board()[1] // type: cell is Int
print(move(1, 2, by: 3)) // expected-error {{the call lacks the label 'x:'}}
print(move(x: 1, y: 2)) // expected-error {{the label 'y:' does not belong in this call}}
print(Board()[row: 1]) // expected-error {{the label 'row:' does not belong in this call}}
