enum Light { case red, green }
struct Fault: Error {}
func risky() throws -> Int { 1 }

func afterIf(_ n: Int) -> Int {
    if n > 0 { return 1 }
} // expected-error {{the function 'afterIf(_:)' can reach its end without a 'return' that gives a value of type 'Int'}}
func empty() -> Int? {} // expected-error {{[missing-return]}}
func stop() -> Never { print("stopping"); print("now") } // expected-error {{says that it never returns}}
func everyCase(_ light: Light) -> Int {
    print(light)
    switch light {
    case .red: fallthrough
    case .green: return 1
    }
}
func breaksOut(_ light: Light) -> Int {
    switch light {
    case .red: break
    case .green: return 1
    }
} // expected-error {{[missing-return]}}
func endless() -> Int {
    while true { if Bool.random() { return 1 } }
}
func endlessInner() -> Int {
    repeat { for _ in 0..<2 { break } } while true
}
func leavesByLabel() -> Int {
    outer: while true { while true { break outer } }
} // expected-error {{[missing-return]}}
func mayNotLoop(_ items: [Int]) -> Int {
    for item in items { return item }
} // expected-error {{[missing-return]}}
func traps(_ n: Int) -> Int {
    if n > 0 { return n }
    fatalError()
}
func skipsTrap(_ trap: (() -> Never)?) -> Int {
    print("first")
    _ = trap?()
} // expected-error {{[missing-return]}}
func caught() -> Int {
    do { return try risky() } catch { print(error) }
} // expected-error {{[missing-return]}}
func passedOn() throws -> Int {
    do { return try risky() } catch is Fault { return 0 }
}
func branches(_ flag: Bool) -> Int { if flag { 1 } else { 2 } }
func absurd<T>(_ never: Never) -> T {}

struct Box {
    var size: Int { get {} } // expected-error {{the getter of the property 'size' can reach its end}}
}
let choose: (Int) -> Int = { n in
    if n > 0 { return n }
} // expected-error {{the closure can reach its end}}

func guarded(_ items: [Int?]) throws {
    for item in items {
        guard let item else { continue }
        guard item > 0 else { throw Fault() }
        guard item > 1 else { preconditionFailure() }
        guard item > 2 else {
            if item == 2 { return }
        } // expected-error {{the body of this 'guard' can reach its end}}
    }
}

func mistyped() -> Int {
    print(1 + "one") // expected-error {{no operator}}
    print("A body with a type error is not analyzed.")
}
