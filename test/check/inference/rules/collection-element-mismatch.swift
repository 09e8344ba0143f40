// Each element of an array literal must convert to the element type the context expects.
func average(_ values: [Double]) -> Double { 0 }
let fine = average([1, 2.5]) // type: fine is Double
let flags: [Bool] = [true, "no", false] // expected-error {{'String' does not convert to the element type 'Bool'}}
let wrong = average([1.5, "two"]) // expected-error {{'String' does not convert to the element type 'Double'}}
var names = ["a"] // type: names is [String]
names = ["b", 3] // expected-error {{'Int' does not convert to the element type 'String'}}
