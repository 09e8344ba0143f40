// What may throw needs `try`, and somewhere for the error to go.

struct Fault: Error {}
enum Other: Error { case one }
func risky() throws -> Int { 1 }
func typed() throws(Fault) -> Int { 1 }
func slow() async -> Int { 1 }
func both() async throws -> Int { 1 }
func apply(_ f: () throws -> Int) rethrows -> Int { try f() }
func lazily(_ f: @autoclosure () throws -> Int) rethrows -> Int { try f() }
func calm(_ f: @autoclosure () -> Int) {}
func eventually(_ f: @autoclosure () async throws -> Int) async rethrows {}
func maybe(_ f: (() throws -> Void)? = nil) rethrows {}
struct Source { var value: Int { get throws { 1 } }; subscript(i: Int) -> Int { get async { 1 } } }

func plain(source: Source) {
    _ = risky() // expected-error {{[missing-try]}}
    _ = try risky() // expected-error {{'plain(source:)' is not declared 'throws'}}
    _ = try? risky()
    _ = source.value // expected-error {{[missing-try]}}
    _ = apply { 1 }
    _ = try apply { 1 } // expected-warning {{nothing that this 'try' covers can throw}}
    _ = apply(risky) // expected-error {{[missing-try]}}
    _ = apply { try risky() } // expected-error {{[missing-try]}}
    _ = apply { risky() } // expected-error {{[missing-try]}} expected-error {{[missing-try]}}
    _ = lazily(1)
    _ = lazily(try risky()) // expected-error {{[missing-try]}}
    _ = try lazily(risky()) // expected-error {{'plain(source:)' is not declared 'throws'}}
    _ = try? lazily(risky())
    calm(try risky()) // expected-error {{the argument is an autoclosure without 'throws'}}
    calm(risky()) // expected-error {{[missing-try]}}
    try calm(risky()) // expected-error {{the argument is an autoclosure without 'throws'}}
    maybe()
    maybe(nil)
    _ = [1].map { $0 }
    _ = [1].map { _ in try risky() } // expected-error {{[missing-try]}}
    _ = try [1].map { $0 } // expected-warning {{nothing that this 'try' covers can throw}}
    _ = try! 1 // expected-warning {{nothing that this 'try!' covers can throw}}
    _ = try? 1 // expected-warning {{nothing that this 'try?' covers can throw}}
    throw Fault() // expected-error {{'plain(source:)' is not declared 'throws'}}
}

func throwing(flag: Bool, f: () throws -> Int) throws {
    _ = 1 +
        risky() // expected-error {{[missing-try]}}
    _ = print( // expected-warning {{there is no result to discard; leave out '_ ='}}
        risky(), // expected-error {{[missing-try]}}
        risky()) // expected-error {{[missing-try]}}
    _ = [1] // expected-error {{[missing-try]}}
        .map { _ in try risky() }
        .count
    _ = try flag && risky() > 0
    _ = flag && (try risky() > 0) // expected-error {{[missing-try]}}
    _ = flag ? try risky() : 0
    _ = flag ? 0 : try risky()
    _ = 1 + try risky() + 2 // expected-error {{'try' cannot follow '+'}}
    _ = try try risky() // expected-warning {{nothing that this 'try' covers can throw}}
    _ = try (try risky()) + 1 // expected-warning {{nothing that this 'try' covers can throw}}
    _ = try? (try risky()) // expected-warning {{nothing that this 'try?' covers can throw}}
    _ = f() // expected-error {{[missing-try]}}
    _ = try? risky() + 1
    defer { _ = try risky() } // expected-error {{none may leave a 'defer' block}}
    defer { _ = try? risky() }
    defer { do { _ = try risky() } catch {} }
    defer { _ = risky() } // expected-error {{[missing-try]}}
    do { _ = try risky() } catch where risky() > 0 {} catch {} // expected-error {{[missing-try]}}
    do { _ = risky() } catch {} // expected-error {{[missing-try]}}
    do { _ = try? risky() } catch {} // expected-warning {{nothing in the 'do' block can throw, so this 'catch' never runs}}
    do { throw Fault() } catch is Fault {}
    _ = try if flag { 1 } else { 2 } // expected-warning {{nothing that this 'try' covers can throw}}
    let y = try if flag { risky() } else { 2 } // expected-warning {{nothing that this 'try' covers can throw}} expected-warning {{calling 'risky()' may throw, so it needs a 'try' of its own}}
    _ = y
}

func caught() {
    do { _ = try typed() } catch is Fault {} // expected-warning {{every 'Fault' is 'Fault' too}}
    do { _ = try risky() } catch let error { _ = error }
    do { _ = try risky() } catch let error as Error { _ = error } // expected-warning {{every 'any Error' is 'any Error' too}}
    do { _ = try risky() } catch _ {}
    do { throw Fault() } catch Other.one {} // expected-error {{no 'catch' takes every error, and 'caught()' is not declared 'throws'}}
    do { _ = try risky() } catch { throw error } // expected-error {{'caught()' is not declared 'throws'}}
    do { do { _ = try risky() } catch is Fault {} } catch {}
    do throws(Fault) { _ = try risky() } catch {} // expected-error {{'any Error' may be thrown here, where only 'Fault' can be}}
    do { _ = try risky() } // expected-error {{'caught()' is not declared 'throws'}}
}

func defaults(a: Int = try risky(), b: Int = await slow(), c: Int? = try? risky()) {} // expected-error {{none may leave a default argument}} expected-error {{an 'async' operation cannot stand in a default argument}}

struct Holder {
    var a = try risky() // expected-error {{none may leave this variable's initial value}}
    var b = try! risky()
    lazy var c = try risky() // expected-error {{none may leave this variable's initial value}}
    static let d = await slow() // expected-error {{an 'async' operation cannot stand in this variable's initial value}}
    var e: Int { try risky() } // expected-error {{'e' is not declared 'throws'}}
}

class Parent { init() throws {} }
class Child: Parent { override init() throws { super.init() } } // expected-error {{[missing-try]}}
let top = try risky()
let unmarked = risky() // expected-error {{[missing-try]}}
let waited = await slow()
_ = slow() // expected-error {{[missing-await]}}
let closure: () -> Int = { risky() } // expected-error {{[missing-try]}}
let other: () throws -> Int = { risky() } // expected-error {{[missing-try]}}
