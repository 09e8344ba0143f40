// Each jump needs a statement to go to, and a way there.

struct Stop: Error {}

func jumps(n: Int) throws {
    break // expected-error {{'break' needs a loop or a 'switch' around it}}
    continue // expected-error {{'continue' needs a loop around it}}
    a: while true { a: while true { break a } } // expected-error {{a statement around this one has the label 'a' already}}
    b: do { break b }
    do { break } // expected-error {{'break' needs a loop or a 'switch' around it}}
    c: switch n { default: continue c } // expected-error {{'continue' is for loops, and 'c' does not label one}}
    while true { _ = { break } } // expected-error {{'break' needs a loop or a 'switch' around it}}
    while true { func f() { continue } } // expected-error {{'continue' needs a loop around it}}
    d: while true { defer { continue d }; print(1) } // expected-error {{'continue' cannot leave a 'defer' block}}
    while true { defer { while true { break } }; print(1) }
    guard n > 0 else { break } // expected-error {{'break' needs a loop or a 'switch' around it}}
    for _ in 0..<1 { _ = if n > 0 { 1 } else { if n < 0 { break }; throw Stop() } } // expected-error {{'break' cannot leave this 'if', which is an expression}}
    while true { break nowhere } // expected-error {{no statement around this one has the label 'nowhere'}}
    switch n { case 1: _ = { fallthrough }; default: break } // expected-error {{'fallthrough' needs a 'switch' around it}}
    switch n { case 1: defer { fallthrough }; print(1); default: break } // expected-error {{[jump-out-of-defer]}}
    switch n { case 1: while true { fallthrough }; default: break }
    e: guard n > 0 else { return } // expected-error {{only a loop, an 'if', a 'switch' or a 'do' can have a label}}
}

func leaves() {
    defer { return } // expected-error {{[jump-out-of-defer]}}
    print(1)
}

func coroutine() { yield 1 } // expected-error {{'yield' is only for a '_read' or '_modify' accessor}}
