// A leading-dot member is looked up in the wrapped type when the context is optional.
enum Tide { case high, low }
func forecast(_ tide: Tide?) -> Bool { tide == .high }
let current: Tide? = .low
let rising = forecast(.high) // type: rising is Bool
let unknown = forecast(.none) // type: unknown is Bool
let wrapped = forecast(.some(.low)) // type: wrapped is Bool
let invalid = forecast(.slack) // expected-error {{the type 'Tide?' has no member 'slack'}}
