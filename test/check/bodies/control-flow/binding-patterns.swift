enum Move { case step(Int, Int), stay }

func match(_ move: Move, _ pair: (Int, Int), limit: Int) {
    if case let .step(x, y) = move { print(x, y) }
    if case let .step(x, let y) = move { print(x, y) } // expected-error {{this 'let' is inside a pattern that a 'let' covers already}}
    if case let (a, Int.max) = pair { print(a) }
    if case let (a, 0..<limit) = pair { print(a) } // expected-error {{would declare 'limit' inside an expression}}
    if case let (a, abs(limit)) = pair { print(a) } // expected-error {{[binding-in-expression]}}
    if case (let a, 0..<limit) = pair { print(a) }
}

func broken(_ n: Int) {
    switch n {
    case 0: break
    @ default: break // expected-error {{[unexpected-syntax]}}
    }
}
