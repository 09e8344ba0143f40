// A value of the wrong type is rejected in an initializer, an assignment or a return.
let count = 3 // type: count is Int
let exact: Double = count // expected-error {{'Int' does not convert to the declared type 'Double'}}
var label = "start" // type: label is String
label = count // expected-error {{'Int' does not convert to the assigned type 'String'}}
func half(of value: Double) -> Int {
    return value / 2 // expected-error {{'Double' does not convert to the result type 'Int'}}
}
let converted = Double(count) // type: converted is Double
