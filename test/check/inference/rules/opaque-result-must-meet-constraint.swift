// The value returned for an opaque result type must conform to its protocol.
protocol Tool {}
struct Hammer: Tool {}
struct Banana {}
func good() -> some Tool { Hammer() }
func bad() -> some Tool { Banana() } // expected-error {{the result of function 'bad()' needs 'Banana' to conform to 'Tool'}}
let tool = good() // type: tool is some Tool
