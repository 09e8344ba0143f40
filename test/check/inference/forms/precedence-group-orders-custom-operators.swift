// A custom operator binds tighter or looser than others according to the higherThan and lowerThan lists of its group.
precedencegroup Tight { higherThan: MultiplicationPrecedence }
precedencegroup Loose { lowerThan: AdditionPrecedence }
infix operator <*>: Tight
infix operator |>: Loose
func <*> (text: String, times: Int) -> Int { text.count * times }
func |> <T>(value: Int, step: (Int) -> T) -> T { step(value) }
func show(_ n: Int) -> String { "" }
let tight = 2 * "ab" <*> 3 // type: tight is Int
let loose = 1 + 2 * 3 |> show // type: loose is String
let both = "c" <*> 2 |> { [$0] } // type: both is [Int]
