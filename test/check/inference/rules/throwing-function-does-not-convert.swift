// A plain function converts to a throwing function type but not the other way round.
func safe(_ n: Int) -> Int { n }
func risky(_ n: Int) throws -> Int { n }
func apply(_ f: (Int) -> Int) -> Int { f(1) }
let widened: (Int) throws -> Int = safe
let applied = apply(safe) // type: applied is Int
let narrowed: (Int) -> Int = risky // expected-error {{'(Int) throws -> Int' does not convert to '(Int) -> Int', which lacks 'throws'}}
let refused = apply(risky) // expected-error {{'(Int) throws -> Int' does not convert to '(Int) -> Int', which lacks 'throws'}}
