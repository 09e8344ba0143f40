// A slash starts a regex literal where an operand is expected and is division after an operand.
let a = 12, b = 3, c = 2 // types: a is Int; b is Int; c is Int
let spaced = a / b / c // type: spaced is Int
let tight = a/b/c // type: tight is Int
let regex = /b/ // type: regex is Regex<Substring>
let list = [/a/, /c/] // type: list is [Regex<Substring>]
let choice = a > b ? /x/ : /y/ // type: choice is Regex<Substring>
let pair = (a/b, c/a) // type: pair is (Int, Int)
let found = "abc".contains(/b/) && a/b > c // type: found is Bool
