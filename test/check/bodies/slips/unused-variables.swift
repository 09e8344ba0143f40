// Local variables that are never read, or never changed.

struct Point { var x = 0; mutating func move() {}; func norm() -> Int { x }; static func make() -> Point { Point() } }
class Box { var value = 0; var next: Box?; func run() {}; func size() -> Int { 0 }; @discardableResult func chain() -> Box { self } }
enum Kind { case a, b(Int) }
func number() throws -> Int { 1 }
func nothing() throws {}

func variables(list: [Int], maybe: Int?, box: Box, kind: Kind, any: Any) {
    let a = 1 // expected-warning {{'a' is never used}}
    var b = 1 // expected-warning {{'b' is never used}}
    var c = 1 // expected-warning {{'c' is never changed}}
    print(c)
    var d = 1 // expected-warning {{'d' is given a value}}
    d = 2
    var e = 1
    e += 1
    var f = Point()
    f.x = 1
    var g = box // expected-warning {{'g' is never changed}}
    g.value = 1
    var h = [1]
    h[0] = 1
    var i = [1]
    i.append(1)
    let (j, k) = (1, 2) // expected-warning {{'j' is never used}}
    print(k)
    var (l, m) = (1, 2)
    l += m
    let n: Int // expected-warning {{'n' is never used}}
    let o: Int // expected-warning {{'o' is never used}}
    o = 1
    var q: Int
    q = 1
    print(q)
    var r: Int? // expected-warning {{'r' is never changed}}
    print(r ?? 0)
    for s in list {} // expected-warning {{'s' is never used}}
    for var t in list { print(t) } // expected-warning {{'t' is never changed}}
    if let u = maybe {} // expected-warning {{'u' is never used}}
    if let maybe {} // expected-warning {{'maybe' is never used}}
    if var v = maybe { print(v) } // expected-warning {{'v' is never changed}}
    guard let w = maybe else { return } // expected-warning {{'w' is never used}}
    switch kind { case .b(let x): break; case .a: break } // expected-warning {{'x' is never used}}
    switch kind { case var .b(y): print(y); case .a: break } // expected-warning {{'y' is never changed}}
    weak var z = box
    print(z as Any)
    let _under = 1 // expected-warning {{'_under' is never used}}
    let void = print() // expected-warning {{'void' is inferred to be '()'}} expected-warning {{'void' is never used}}
    var tuple = (1, 2) // expected-warning {{'tuple' is given a value}}
    tuple.0 = 1
    var optional: Point? = nil
    optional?.x = 1
    var forced: Point? = nil
    forced!.x = 1
    var captured = 0 // expected-warning {{'captured' is given a value}}
    _ = { captured = 1 }
    _ = { [box] in 1 } // expected-warning {{'box' is never used}}
    _ = { [weak box] in 1 } // expected-warning {{'box' is never used}}
    _ = { [copy = box] in 1 } // expected-warning {{'copy' is never used}}
    _ = { (p: Int) in let inner = 1; return 2 } // expected-warning {{'inner' is never used}}
    var computed: Int { 1 }
    var observed = 1 { didSet {} } // expected-warning {{'observed' is never used}}
    lazy var lazily = 1
    do { try nothing() } catch let failure {} // expected-warning {{'failure' is never used}}
    var hidden = 1
    #if NEVER
    hidden += 1
    #endif
    var pointed = 1
    withUnsafePointer(to: &pointed) { _ in }
    var pointer = UnsafeMutablePointer<Int>.allocate(capacity: 1) // expected-warning {{'pointer' is never changed}}
    pointer.pointee = 1
    let multi = // expected-warning {{'multi' is never used}}
        1
    var boxes = [box] // expected-warning {{'boxes' is never changed}}
    boxes[0].value = 1
    var maybeBox: Box? = box // expected-warning {{'maybeBox' is never changed}}
    maybeBox?.value = 1
    var fn = { 1 } // expected-warning {{'fn' is never changed}}
    _ = fn()
    while let step = maybe {} // expected-warning {{'step' is never used}}
}

let topUnused = 1
var topVar = 1
for topIndex in 0..<1 {} // expected-warning {{'topIndex' is never used}}
if true { let nested = 1; var other = 2; print(other) } // expected-warning {{'nested' is never used}} expected-warning {{'other' is never changed}}
do { var inDo = 1; print(inDo) } // expected-warning {{'inDo' is never changed}}
guard let topGuard = Int("") else { fatalError() }
