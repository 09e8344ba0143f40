// A statement should not work out a value only to drop it.

struct Point { var x = 0; mutating func move() {}; func norm() -> Int { x }; static func make() -> Point { Point() } }
class Box { var value = 0; var next: Box?; func run() {}; func size() -> Int { 0 }; @discardableResult func chain() -> Box { self } }
enum Kind { case a, b(Int) }
func number() throws -> Int { 1 }
func nothing() throws {}

func unused(p: Point, box: Box?, f: () -> Int, list: [Int], any: Any, flag: Bool) throws {
    var own = p
    own.move()
    1 // expected-warning {{nothing uses this value of type 'Int'}}
    "text" // expected-warning {{nothing uses this value of type 'String'}}
    "a \(p)" // expected-warning {{nothing uses this value of type 'String'}}
    [1, 2] // expected-warning {{nothing uses this value of type '[Int]'}}
    nil as Int? // expected-warning {{nothing uses this value of type 'Int?'}}
    p // expected-warning {{nothing uses this value of type 'Point'}}
    p.x // expected-warning {{nothing uses this value of type 'Int'}}
    own // expected-warning {{nothing uses this value of type 'Point'}}
    own.x // expected-warning {{nothing uses this value of type 'Int'}}
    own.norm // expected-error {{this function is neither applied nor kept}}
    p.norm() // expected-warning {{nothing uses the result of 'norm()'}}
    Point() // expected-warning {{nothing uses this value of type 'Point'}}
    Point.self // expected-warning {{nothing uses this value of type 'Point.Type'}}
    Kind.a // expected-warning {{nothing uses this value of type 'Kind'}}
    Kind.b(1) // expected-warning {{nothing uses this value of type 'Kind'}}
    f() // expected-warning {{nothing uses this value of type 'Int'}}
    f // expected-error {{this function is neither applied nor kept}}
    unused // expected-error {{this function is neither applied nor kept}}
    box?.run()
    box?.size() // expected-warning {{nothing uses the result of 'size()'}}
    box?.chain()
    box?.value // expected-warning {{nothing uses this value of type 'Int?'}}
    box?.next?.value = 1
    box! // expected-warning {{nothing uses this value of type 'Box'}}
    box!.size() // expected-warning {{nothing uses the result of 'size()'}}
    list[0] // expected-warning {{nothing uses this value of type 'Int'}}
    (1, p.norm()) // expected-warning {{nothing uses this value of type '(Int, Int)'}}
    (p.norm()) // expected-warning {{nothing uses the result of 'norm()'}}
    try number() // expected-warning {{nothing uses the result of 'number()'}}
    try? number() // expected-warning {{nothing uses the result of this 'try?'}}
    try? nothing()
    try! number() // expected-warning {{nothing uses the result of 'number()'}}
    any as? Int // expected-warning {{nothing uses this value of type 'Int?'}}
    any as! Int // expected-warning {{nothing uses this value of type 'Int'}}
    any is Int // expected-warning {{nothing uses this value of type 'Bool'}}
    flag ? 1 : 2 // expected-warning {{nothing uses this value of type 'Int'}}
    flag ? own.move() : own.move()
    -p.x // expected-warning {{nothing uses the result of '-'}}
    p.x == 1 // expected-warning {{nothing uses the result of '=='}}
    list
        .map { $0 } // expected-warning {{nothing uses the result of 'map(_:)'}}
    \Point.x // expected-error {{this key path is neither applied nor kept}}
    ()
    fatalError()
    true // expected-warning {{nothing uses this value of type 'Bool'}}
    list.first! // expected-warning {{nothing uses this value of type 'Int'}}
    Optional(1)! // expected-warning {{nothing uses this value of type 'Int'}}
}

func single() { 1 } // expected-warning {{nothing uses this value of type 'Int'}}
func singleCall() { Point() } // expected-warning {{nothing uses this value of type 'Point'}}

func closures(list: [Int]) {
    list.forEach { $0 + 1 } // expected-warning {{nothing uses the result of '+'}}
    list.forEach { _ in Point().norm() } // expected-warning {{nothing uses the result of 'norm()'}}
    list.forEach { _ in 1 } // expected-warning {{nothing uses this value of type 'Int'}}
    list.forEach { x in x } // expected-warning {{nothing uses this value of type 'Int'}}
    list.forEach { _ in if true { Point() } else { Point() } } // expected-warning {{nothing uses this value of type 'Point'}} expected-warning {{nothing uses this value of type 'Point'}}
}

func discards(box: Box, action: () -> Void) {
    _ = box.run() // expected-warning {{[needless-discard]}}
    _ = action()
    _ = box.chain()
}

struct Digit {
    init?(text: String) { nil }
    init() { self.init(text: "0")! }
}
