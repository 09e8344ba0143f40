// A change has to be allowed by every value that holds what is changed.

struct Point {
    var x = 0
    let id = 1
    private(set) var hidden = 0
    var doubled: Int { x * 2 }
    var shared: Int { get { 0 } nonmutating set {} }
    lazy var cached = 5
    var ticket: Int { mutating get { x += 1; return x } }
    static var origin = Point()
    static let unit = Point()
    subscript(index: Int) -> Int { index }
    subscript(open index: Int) -> Int { get { index } set {} }
    mutating func move() { x += 1 }
    mutating func callAsFunction() {}
    func idle() {
        x = 1 // expected-error {{'self' is a constant}}
        self.x += 1 // expected-error {{'self' is a constant}}
        move() // expected-error {{'self' is a constant}}
        self = Point() // expected-error {{'self' is a constant}}
        _ = cached // expected-error {{'self' is a constant}}
        shared = 2
        Point.origin.x = 1
    }
    static func reset() {
        origin.x = 0
        unit.x = 0 // expected-error {{'unit' is a 'let' constant}}
        self.origin = Point()
    }
    var peek: Int {
        get { x = 2; return x } // expected-error {{'self' is a constant}}
        nonmutating set { x = newValue } // expected-error {{'self' is a constant}}
    }
}

class Box {
    var point = Point()
    let fixed = Point()
    lazy var cached = 1
    func renew() {
        point.move()
        fixed.move() // expected-error {{'fixed' is a 'let' constant}}
        self = Box() // expected-error {{'self' is a constant reference}}
    }
}

func values(point: Point, box: Box, maybe: Point?, list: [Point], pair: (a: Int, b: Box)) {
    var own = point
    own.x = 1
    own.id = 2 // expected-error {{'id' is a 'let' constant}}
    own.hidden = 3 // expected-error {{the setter of 'hidden' is 'private'}}
    own.doubled = 4 // expected-error {{'doubled' has no setter}}
    own[open: 0] = 6
    point[open: 0] = 6 // expected-error {{'point' is a 'let' constant}}
    point.shared = 7
    _ = point.cached // expected-error {{reading 'cached' changes the value that it belongs to, but 'point' is a 'let' constant}}
    _ = point.ticket // expected-error {{'point' is a 'let' constant}}
    _ = own.ticket
    point() // expected-error {{'point' is a 'let' constant}}
    box.point.x = 1
    box.fixed.x = 1 // expected-error {{'fixed' is a 'let' constant}}
    _ = box.cached
    maybe?.x = 1 // expected-error {{'maybe' is a 'let' constant}}
    maybe!.move() // expected-error {{'maybe' is a 'let' constant}}
    list[0].x += 1 // expected-error {{'list' is a 'let' constant}}
    pair.a = 1 // expected-error {{'pair' is a 'let' constant}}
    pair.b.point.move()
    (own.x, point.x) = (1, 2) // expected-error {{'point' is a 'let' constant}}
    Point().move() // expected-error {{this 'Point' is the result of a call}}
    Point().x = 1 // expected-error {{this 'Point' is the result of a call}}
    Box().point.x = 1
    1 = 2 // expected-error {{this 'Int' is a literal}}
    (own.x + 1) = 2 // expected-error {{this 'Int' is the value of an expression}}
    (own).x = 2
    own.self.x = 2
    (true ? own : own).x = 1 // expected-error {{this 'Point' is the value of an expression}}
    (own as Point).move() // expected-error {{this 'Point' is the value of an expression}}
    swap(&own.x, &point.x) // expected-error {{'point' is a 'let' constant}}
    values = values // expected-error {{'values(point:box:maybe:list:pair:)' is not a variable}}
    let move = own.move // expected-error {{'move()' is 'mutating'}}
    let unbound = Point.move // expected-error {{'move()' is 'mutating'}}
}

func paths(point: Point, box: Box, path: WritableKeyPath<Point, Int>, far: ReferenceWritableKeyPath<Box, Int>, any: PartialKeyPath<Point>) {
    var own = point
    own[keyPath: path] = 1
    point[keyPath: path] = 1 // expected-error {{'point' is a 'let' constant}}
    box[keyPath: far] = 1
    box[keyPath: \.point.x] = 1
    own[keyPath: \.id] = 1 // expected-error {{the key path is read-only}}
    own[keyPath: any] = 1 // expected-error {{the key path 'any' is read-only}}
}

enum Light { case on, off
    func flip() { self = .off } // expected-error {{'self' is a constant}}
    mutating func toggle() { self = .on; Light.on = .off } // expected-error {{'on' is not a variable}}
}

struct Observed {
    var total = 0
    var value = 0 { willSet { newValue = 1; total = 1 } didSet { total += oldValue } } // expected-error {{'newValue' is a 'let' constant}}
}
