// A generic parameter constrained to a literal protocol gets no default unless a real literal is involved.
func seven<T: ExpressibleByIntegerLiteral>() -> T { 7 }
func echo<T: ExpressibleByIntegerLiteral>(_ value: T) -> T { value }
let fromLiteral = echo(3) // type: fromLiteral is Int
let fromContext: Double = seven()
let fromNothing = seven() // expected-error {{nothing here determines the generic parameter 'T'}}
