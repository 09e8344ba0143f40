func risky() throws -> Int { 1 }
func run(_ job: () -> Void) {}

func branches(_ flag: Bool) {
    let both: Int, one: Int
    if flag { both = 1; one = 1 } else { both = 2 }
    print(both)
    print(one) // expected-error {{'one' is used here, but may not have a value yet}}
}
func twice(_ flag: Bool) {
    let n: Int
    if flag { n = 1 }
    n = 2 // expected-error {{'n' is a 'let' constant, and may already have its value here}}
    n += 1 // expected-error {{'n' is a 'let' constant, so its value cannot be changed}}
}
func loops() {
    let outer: Int
    for index in 0..<3 {
        let inner: Int
        inner = index
        outer = inner // expected-error {{[constant-changed]}}
    }
    print(outer) // expected-error {{[used-before-initialization]}}
}
func changedFirst() {
    var total: Int
    total += 1 // expected-error {{[used-before-initialization]}}
    print(total)
    var optional: Int?
    print(optional ?? 0)
    optional = 1
}
func tuples() {
    let pair: (left: Int, right: Int)
    pair.left = 1
    print(pair.left)
    print(pair) // expected-error {{'pair.right' is used}}
    let a: Int, b: Int
    (a, b) = (1, 2)
    print(a, b)
}
func errors() {
    let once: Int
    do { once = try risky() } catch { once = 0 }
    let again: Int
    do {
        again = try risky()
        _ = try risky()
    } catch {
        again = 0 // expected-error {{[constant-changed]}}
    }
    print(once, again)
}
func captures() {
    var n: Int
    func show() { print(n) }
    run { print(n) } // expected-error {{'n' is captured here, but may not have a value yet}}
    show() // expected-error {{[used-before-initialization]}}
    n = 1
    show()
}
func deferred(_ flag: Bool) {
    let early: Int, late: Int
    defer { print(early) }
    defer { print(late) } // expected-error {{[used-before-initialization]}}
    early = 1
    if flag { return }
    late = 2
}

let limit: Int
print(limit) // expected-error {{[used-before-initialization]}}
limit = 1
limit = 2 // expected-error {{[constant-changed]}}
let chosen: Int
if limit > 0 { chosen = 1 } else { chosen = 2 }
print(chosen)
