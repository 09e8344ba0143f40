// Coercing, unwrapping or defaulting an optional lets it be used as Any without a warning.
func record(_ entry: Any) -> Bool { true }
let depth: Int? = 12
let coerced = record(depth as Any) // type: coerced is Bool
let forced = record(depth!) // type: forced is Bool
let defaulted = record(depth ?? 0) // type: defaulted is Bool
let boxed = depth as Any // type: boxed is Any
