// A function used as a value has no argument labels, so calls through the value take none.
func clamp(value: Int, limit: Int) -> Int { min(value, limit) }
let byName = clamp // type: byName is (Int, Int) -> Int
let byFullName = clamp(value:limit:) // type: byFullName is (Int, Int) -> Int
let result = byName(9, 5) // type: result is Int
let direct = clamp(value:limit:)(9, 5) // type: direct is Int
let labelled = byName(value: 9, limit: 5) // expected-error {{the label 'value:limit:' does not belong in this call}}
