// An ampersand is allowed only on an argument for an inout or pointer parameter.
func bump(_ value: inout Int) {}
func show(_ value: Int) {}
var left = 1 // type: left is Int
var right = 2 // type: right is Int
bump(&left)
show(&left) // expected-error {{'&' is for an 'inout' parameter, and this one is a plain 'Int'}}
left = &right // expected-error {{'&' can only stand before an argument}}
