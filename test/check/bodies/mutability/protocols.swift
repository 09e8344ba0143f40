// Through a protocol that is not bound to classes, a setter changes its base.

protocol Counter { var count: Int { get set }; var total: Int { get }; mutating func bump() }
protocol Shared: AnyObject { var count: Int { get set } }
protocol Both: Counter, AnyObject {}

extension Counter {
    func broken() { count = 1 } // expected-error {{'self' is a constant}}
    mutating func fine() { count = 1; bump() }
}

extension Shared { func fine() { count = 1 } }
extension Counter where Self: AnyObject { func broken2() { count = 1 } } // expected-error {{'self' is a constant reference}}

final class Tally: Counter {
    var count = 0
    var total = 0
    func bump() {}
    func run() { fine() } // expected-error {{'self' is a constant reference}}
}

func abstract<T: Counter, U: Shared>(t: T, u: U, c: any Counter, s: any Shared, b: any Both, tally: Tally) {
    t.count = 1 // expected-error {{'t' is a 'let' constant}}
    u.count = 1
    c.bump() // expected-error {{'c' is a 'let' constant}}
    s.count = 1
    b.count = 1 // expected-error {{'b' is a 'let' constant}}
    tally.count = 1
    tally.fine() // expected-error {{'tally' is a 'let' constant}}
    var copy = c
    copy.total = 1 // expected-error {{'total' has no setter}}
}
