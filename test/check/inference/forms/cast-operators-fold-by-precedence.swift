// Casts bind looser than arithmetic and ranges but tighter than nil-coalescing and comparison.
let thing: Any = 3
let sum = 1 + 2 as Double // type: sum is Double
let value = thing as? Int ?? 0 // type: value is Int
let both = thing is Int && thing is String // type: both is Bool
let same = thing as? String == "x" // type: same is Bool
let span = 1 ... 4 as ClosedRange<UInt8> // type: span is ClosedRange<UInt8>
var slot: Float? = nil
slot = thing as? Float
