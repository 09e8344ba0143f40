// A key path that omits its root is an error unless the context supplies one.
struct Film { var year = 1999 } // type: year is Int
let explicit = \Film.year // type: explicit is WritableKeyPath<Film, Int>
let contextual: KeyPath<Film, Int> = \.year
let rootless = \.year // expected-error {{nothing here determines the key path's root type}}
