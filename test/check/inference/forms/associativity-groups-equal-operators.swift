// Operators of one group nest to the left or to the right as the group's associativity says.
precedencegroup ToLeft { associativity: left }
precedencegroup ToRight { associativity: right }
infix operator <+: ToLeft
infix operator +>: ToRight
func <+ <A, B>(a: A, b: B) -> (A, B) { (a, b) }
func +> <A, B>(a: A, b: B) -> (A, B) { (a, b) }
let leftward = 1 <+ "two" <+ 3.0 // type: leftward is ((Int, String), Double)
let rightward = 1 +> "two" +> 3.0 // type: rightward is (Int, (String, Double))
