// A default value must convert to its parameter's type and cannot use the other parameters.
func pad(_ text: String, to width: Double = 8, with fill: Character? = nil) {}
func trim(_ text: String, limit: Int = "ten") {} // expected-error {{'String' does not convert to the parameter type 'Int'}}
func slice(from start: Int, to end: Int = start) {} // expected-error {{[unknown-name]}}
func mark(line: String = #line) {} // expected-error {{'Int' does not convert to the parameter type 'String'}}
