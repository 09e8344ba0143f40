// `rethrows` and typed `throws` limit what a function can let out.

struct Fault: Error {}
func risky() throws -> Int { 1 }
func typed() throws(Fault) -> Int { 1 }
func apply(_ f: () throws -> Int) rethrows -> Int { try f() }

func passes(_ f: () throws -> Int, _ g: () throws -> Int) rethrows {
    _ = try f()
    _ = try apply(g)
    _ = try apply { try f() }
    _ = try risky() // expected-error {{[throw-in-rethrows]}}
    _ = try apply { try risky() }
    _ = try apply(risky) // expected-error {{[throw-in-rethrows]}}
    do { _ = try f() } catch { throw Fault() }
    do { _ = try risky() } catch { throw Fault() } // expected-error {{[throw-in-rethrows]}}
    func local() throws { _ = try f() }
    try local()
    _ = try [1].map { _ in try f() }
    let h = { try risky() }
    _ = try h() // expected-error {{[throw-in-rethrows]}}
    throw Fault() // expected-error {{[throw-in-rethrows]}}
}

func exact() throws(Fault) {
    _ = try typed()
    _ = try risky() // expected-error {{'any Error' may be thrown here, where only 'Fault' can be}}
    _ = try apply(typed) // expected-error {{'any Error' may be thrown here, where only 'Fault' can be}}
    _ = try [1].map { _ throws(Fault) in try typed() }
    do { _ = try risky() } catch { throw Fault() }
}

func update(_ value: inout Int, by step: (Int) throws -> Int) rethrows {
    try { $0 = try step($0) }(&value)
}

@rethrows protocol Source { func get() throws -> Int }

extension Source {
    func forward() rethrows -> Int { try get() }
}

func load() throws -> String { "" }
enum Parse: Error { case empty, bad(Int) }
func parse() throws(Parse) -> Int { throw .empty }

func handled() {
    do { _ = try parse() } catch .empty {} catch .bad {} // expected-error {{no 'catch' takes every error, and 'handled()' is not declared 'throws'}}
    do { _ = try parse() } catch { switch error { case .empty: break } } // expected-error {{this 'switch' does not cover every value of 'Parse'}}
    do throws(Parse) { throw .empty } catch { switch error { case .empty, .bad: break } }
    let closure = { () throws(Parse) in _ = try load() } // expected-error {{'any Error' may be thrown here, where only 'Parse' can be}}
    _ = closure
}

func wrap<E: Error>(_ body: () throws(E) -> Void) throws(E) { try body() }

func wrapped() throws(Parse) {
    wrap {}
    try wrap { () throws(Parse) in throw .empty }
    try wrap { _ = try load() } // expected-error {{'any Error' may be thrown here, where only 'Parse' can be}}
}
