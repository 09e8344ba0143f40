// An implicitly unwrapped value is inferred as an ordinary optional unless the context forces it.
let port: Int! = 8080
let copy = port // type: copy is Int?
let next = port + 1 // type: next is Int
let list = [port] // type: list is [Int?]
func lookup() -> String! { "x" }
let found = lookup() // type: found is String?
let length = lookup().count // type: length is Int
let handler: (Int?) -> Bool = { (value: Int!) in value > 0 }
