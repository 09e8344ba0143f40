// A typealias cannot be defined in terms of itself.
typealias Row = [Cell]
typealias Cell = Int
typealias Nested = [Nested] // expected-error {{the type alias 'Nested' is defined in terms of itself}}
let row = Row() // type: row is [Int]
