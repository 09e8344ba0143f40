// Naming a function where its result is expected is reported as a missing call.
func answer() -> Int { 42 }
func show(_ number: Int) {}
let called = answer() // type: called is Int
let reference = answer // type: reference is () -> Int
let direct: Int = answer // expected-error {{this is a function; call it with '()' to get its 'Int'}}
show(answer) // expected-error {{this is a function; call it with '()' to get its 'Int'}}
func relay() -> Int {
    return answer // expected-error {{this is a function; call it with '()' to get its 'Int'}}
}
