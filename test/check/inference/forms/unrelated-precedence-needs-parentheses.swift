// Adjacent operators whose groups are not ordered against each other need parentheses.
precedencegroup Blend { associativity: left }
infix operator <>: Blend
func <> (a: Int, b: Int) -> Int { a + b }
let chain = 1 <> 2 <> 3 // type: chain is Int
let grouped = (1 <> 2) + 3 // type: grouped is Int
let mixed = 1 <> 2 + 3 // expected-error {{neither 'Blend' nor 'AdditionPrecedence' binds tighter than the other; add parentheses}}
