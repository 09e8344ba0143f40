// A literal argument picks the overload of its default type, and is ambiguous between two others.
func size(_ n: Int) -> String { "" }
func size(_ n: Double) -> Bool { true }
func pack(_ n: Int8) -> String { "" }
func pack(_ n: UInt16) -> Bool { true }
let whole = size(1) // type: whole is String
let fractional = size(1.0) // type: fractional is Bool
let steered = pack(1 as Int8) // type: steered is String
let undecided = pack(1) // expected-error {{[ambiguous-use]}}
