// A `switch` covers every value, each once.

enum Light { case red, amber, green(seconds: Int), blink(Bool, Bool) }
indirect enum Tree { case leaf, node(Tree, Tree) }
enum Void0 {}
enum Gone { case here; @available(*, unavailable) case gone }
enum Fault: Error { case a, b }

func switches(l: Light, b: Bool, o: Light?, t: Tree, n: Int, v: Void0, r: Result<Int, Never>, g: Gone, any: Any, e: any Error, ob: Bool?, s: String) {
    switch l { case .red: break } // expected-error {{this 'switch' does not cover every value of 'Light'}}
    switch l { case .red, .amber, .green, .blink(true, _), .blink(_, true): break } // expected-error {{this 'switch' does not cover every value of 'Light'}}
    switch l { case .red, .amber, .green(0), .blink: break } // expected-error {{this 'switch' does not cover every value of 'Light'}}
    switch b { case true: break } // expected-error {{this 'switch' does not cover every value of 'Bool'}}
    switch b { case true: break; case false: break; default: break }
    switch (b, b) { case (true, _), (_, true), (false, false): break }
    switch o { case .red, .amber, .green, .blink: break } // expected-error {{this 'switch' does not cover every value of 'Light?'}}
    switch o { case .red?, .some(.amber), .green?, .blink?, nil: break }
    switch t { case .leaf, .node(.leaf, _), .node(.node, .leaf): break } // expected-error {{this 'switch' does not cover every value of 'Tree'}}
    switch n { case let x where x > 0: break } // expected-error {{this 'switch' does not cover every value of 'Int'}}
    switch n { case let x: print(x) }
    switch n {} // expected-error {{this 'switch' does not cover every value of 'Int'}}
    switch v {}
    switch l {} // expected-error {{this 'switch' does not cover every value of 'Light'}}
    switch r { case .success: break }
    switch g { case .here: break }
    switch any { case is Int: break } // expected-error {{this 'switch' does not cover every value of 'Any'}}
    switch any { case let x as Any: print(x) } // expected-warning {{every 'Any' is 'Any' too}}
    switch e { case Fault.a, Fault.b: break } // expected-error {{this 'switch' does not cover every value of 'any Error'}}
    switch ob { case true: break; case false: break; case nil: break } // expected-error {{this 'switch' does not cover every value of 'Bool?'}}
    switch ob { case true?: break; case false?: break; case .none: break }
    switch () { case (): break }
    switch l { case .red: break; @unknown default: break } // expected-warning {{'@unknown default' is for cases to come, but some present values of 'Light' reach it}}
    switch l { case .red, .amber, .green, .blink: break; @unknown default: break }
    switch n { case 1: break; @unknown default: break } // expected-error {{this 'switch' does not cover every value of 'Int'}}
    switch l { case .red, .red: break; default: break } // expected-warning {{the patterns before this one match all that it does}}
    switch l { case .green: break; case .green(1): break; default: break }
    switch l { case .green: break; case .green(let s) where s > 0: break; default: break }
    switch s { case "a", "b": break; case "a": break; default: break } // expected-warning {{[case-already-covered]}}
    switch n { case _: break; case 1: break }
    switch n { case _: break; default: break }
    switch o { case let x?: print(x); case .some: break; case nil: break; case .none: break } // expected-warning {{[case-already-covered]}} expected-warning {{[case-already-covered]}}
    switch l { case .blink(let pair): print(pair); default: break } // expected-warning {{the case 'blink' has 2 values; match each of them, not their tuple}}
    switch (n, b) { case (_, true): break; case (1, false): break } // expected-error {{this 'switch' does not cover every value of '(Int, Bool)'}}
}

func opaque(p: FloatingPointRoundingRule, s: FloatingPointSign, d: Mirror.DisplayStyle) {
    switch s { case .plus, .minus: break }
    switch p { case .up, .down, .toNearestOrEven, .toNearestOrAwayFromZero, .towardZero, .awayFromZero: break } // expected-warning {{a later version of its library may add cases to 'FloatingPointRoundingRule'; add an '@unknown default'}}
}

enum Parse: Error { case empty, bad(Int) }
indirect enum Expr { case number(Int), add(Expr, Expr), negate(Expr) }

func evaluate(_ e: Expr, pair: (Int?, Bool), nested: Result<Int?, Parse>, c: Character) {
    switch e { case .number, .add(.number, _), .add(.add, _), .negate: break } // expected-error {{this 'switch' does not cover every value of 'Expr'}}
    switch pair { case (nil, _): break; case (_?, true): break; case (.some, false): break }
    switch nested { case .success(let v?): print(v); case .failure: break } // expected-error {{this 'switch' does not cover every value of 'Result<Int?, Parse>'}}
    switch nested { case .success(nil), .success(_?), .failure(.empty), .failure(.bad(_)): break }
    switch c { case "a"..."z": break } // expected-error {{this 'switch' does not cover every value of 'Character'}}
    switch (1, 2) { case let (a, b) where a > b: break; case (_, _): break }
    switch e { case Expr.number(let n): print(n); case .add(let l, let r): _ = (l, r); case let .negate(x): _ = x }
}

func leftovers(flag: Bool) {
    switch flag { case true, false: break; case _: break }
}

func afterAnError(flag: Bool) {
    switch (flag, flag) { case (true, _): break; case false: break } // expected-error {{a pattern of type 'Bool' cannot match a value of type '(Bool, Bool)'}}
}
