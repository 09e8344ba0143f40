// An implicitly unwrapped value is an ordinary optional wherever an optional will do.
let port: Int! = 80
func find() -> String! { "x" }
func echo<T>(_ value: T) -> T { value }
let copy = port // type: copy is Int?
let found = find() // type: found is String?
let listed = [port] // type: listed is [Int?]
let echoed = echo(port) // type: echoed is Int?
let paired = (port, 1) // type: paired is (Int?, Int)
let mapped = port.map { $0 > 0 } // type: mapped is Bool?
