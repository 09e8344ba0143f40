// A typealias cannot be defined in terms of itself.
typealias Row = [Cell]
typealias Cell = Int
typealias Nested = [Nested] // expected-error {{[circular-alias]}}
let row = Row() // type: row is [Int]
