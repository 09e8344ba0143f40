// Statements that read as something other than what they do, and compile-time messages.

#warning("later") // expected-warning {{later}}
#error("stop") // expected-error {{stop}}

func pound() {
    #warning("inside") // expected-warning {{inside}}
    switch 1 {
    #warning("case") // expected-warning {{case}}
    default: break }
}

func conditions(a: [Int]) {
    if a.contains { $0 > 0 } {} // expected-warning {{this closure looks like the body of the statement; pass it inside the parentheses}}
    if !a.contains { $0 > 0 }, true {} // expected-warning {{[confusable-trailing-closure]}}
    while a.contains { $0 > 0 } {} // expected-warning {{[confusable-trailing-closure]}}
    if let x = a.first { $0 > 0 } { print(x) } // expected-warning {{[confusable-trailing-closure]}}
    if a.filter { $0 > 0 }.count > 0 {} // expected-warning {{[confusable-trailing-closure]}}
    switch a.first { $0 > 0 } { default: break } // expected-warning {{[confusable-trailing-closure]}}
    for _ in a where a.contains { $0 > 0 } {} // expected-warning {{[confusable-trailing-closure]}}
    switch 1 { case 1 where a.contains { $0 > 0 }: break; default: break }
    repeat {} while a.contains { $0 > 0 }
    if [a.contains { $0 > 0 }].isEmpty {}
}

func positions(a: Bool, n: Int) throws -> Int {
    print(if a { 1 } else { 2 }) // expected-error {{'if' can give a value only to a variable, an assignment, a 'return' or a 'throw'}}
    let x = 1 + (if a { 1 } else { 2 }) // expected-error {{'if' can give a value only to a variable, an assignment, a 'return' or a 'throw'}}
    var y = if a { 1 } else { 2 }
    y = switch n { case 0: 1; default: 2 }
    let z = (if a { 1 } else { 2 }) // expected-error {{'if' can give a value only to a variable, an assignment, a 'return' or a 'throw'}}
    let w = if a { 1 } else { 2 } as Int
    y += if a { 1 } else { 2 } // expected-error {{'if' can give a value only to a variable, an assignment, a 'return' or a 'throw'}}
    _ = [if a { 1 } else { 2 }] // expected-error {{'if' can give a value only to a variable, an assignment, a 'return' or a 'throw'}}
    _ = (x, y, z, w)
    return if a { 1 } else { 2 }
}

struct P { var v = if true { 1 } else { 2 }; func f(a: Int = if true { 1 } else { 2 }) {} } // expected-error {{'if' can give a value only to a variable, an assignment, a 'return' or a 'throw'}}

func idle(n: Int) {
    if case _ = n {} // expected-warning {{the patterns of this 'if' cannot fail to match}}
    guard case let (a, b) = (n, n) else { return } // expected-warning {{the patterns of this 'guard' cannot fail to match}}
    defer { print(a, b) } // expected-warning {{nothing follows this 'defer', so it runs at once; 'do' says that better}}
}

func early() {
    return
    print(1) // expected-warning {{this is the value of the 'return' on the line above; indent it}}
}
