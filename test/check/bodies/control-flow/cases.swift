// The shape of a `switch`, and the variables that its patterns share.

enum Move { case walk(Int), run(Int), say(String), rest }

func shapes(move: Move, n: Int) {
    switch n { default: break; case 1: break } // expected-error {{no 'case' can follow the 'default' of a 'switch'}}
    switch n { case 1: default: break } // expected-error {{a 'case' in a 'switch' needs a statement}}
    switch n { case 1: break; default: } // expected-error {{a 'default' in a 'switch' needs a statement; 'break' will do}}
    switch n { case 1, 2 where n > 0: break; default: break } // expected-warning {{this 'where' is for the pattern next to it, not for those before that}}
    switch move { case let .rest: break; default: break } // expected-warning {{this 'let' has no variable to bind}}
    switch move { @unknown case .rest: break; default: break } // expected-error {{'@unknown' is only for a last case that matches everything}}
}

func alternatives(move: Move) {
    switch move { case .walk(let n), .run(let n): print(n); default: break }
    switch move { case .walk(let n), .rest: print(n); default: break } // expected-error {{each pattern of the case has to bind 'n'}}
    switch move { case .rest, .walk(let n): break; default: break } // expected-error {{[binding-not-in-every-pattern]}}
    switch move { case .walk(let n), .say(let n): print(n); default: break } // expected-error {{'n' is bound to 'String' here}}
    switch move { case .walk(let n), .run(var n): print(n); default: break } // expected-error {{'n' is bound with 'var' here, but with 'let' in the first pattern}}
}

func falling(move: Move) {
    switch move { case .walk(let n): fallthrough; case .run(let n): print(n); default: break }
    switch move { case .rest: fallthrough; case .run(let n): print(n); default: break } // expected-error {{the next case uses 'n', which the case with this 'fallthrough' does not bind}}
    switch move { case .say(let n): fallthrough; case .run(let n): print(n); default: break } // expected-error {{'n' is bound to 'String' here}}
    switch move { case .rest: break; default: fallthrough } // expected-error {{'fallthrough' needs another 'case' or a 'default' to go on to}}
}
