// An implicitly unwrapped optional is forced when only its wrapped type fits.
var width: Int! = 3
let name: String! = "box"
func square(_ n: Int) -> Int { n * n }
let sum = width + 1 // type: sum is Int
let area = square(width) // type: area is Int
let letters = name.count // type: letters is Int
let plain = width as Int // type: plain is Int
width += 2
