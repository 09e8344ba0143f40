// Local variables that are never read, or never changed.

struct Point { var x = 0; mutating func move() {}; func norm() -> Int { x }; static func make() -> Point { Point() } }
class Box { var value = 0; var next: Box?; func run() {}; func size() -> Int { 0 }; @discardableResult func chain() -> Box { self } }
enum Kind { case a, b(Int) }
func number() throws -> Int { 1 }
func nothing() throws {}

func variables(list: [Int], maybe: Int?, box: Box, kind: Kind, any: Any) {
    let a = 1 // expected-warning {{[unused-variable]}}
    var b = 1 // expected-warning {{[unused-variable]}}
    var c = 1 // expected-warning {{[variable-never-changed]}}
    print(c)
    var d = 1 // expected-warning {{[variable-never-read]}}
    d = 2
    var e = 1
    e += 1
    var f = Point()
    f.x = 1
    var g = box // expected-warning {{[variable-never-changed]}}
    g.value = 1
    var h = [1]
    h[0] = 1
    var i = [1]
    i.append(1)
    let (j, k) = (1, 2) // expected-warning {{[unused-variable]}}
    print(k)
    var (l, m) = (1, 2)
    l += m
    let n: Int // expected-warning {{[unused-variable]}}
    let o: Int // expected-warning {{[unused-variable]}}
    o = 1
    var q: Int
    q = 1
    print(q)
    var r: Int? // expected-warning {{[variable-never-changed]}}
    print(r ?? 0)
    for s in list {} // expected-warning {{[unused-variable]}}
    for var t in list { print(t) } // expected-warning {{[variable-never-changed]}}
    if let u = maybe {} // expected-warning {{[unused-variable]}}
    if let maybe {} // expected-warning {{[unused-variable]}}
    if var v = maybe { print(v) } // expected-warning {{[variable-never-changed]}}
    guard let w = maybe else { return } // expected-warning {{[unused-variable]}}
    switch kind { case .b(let x): break; case .a: break } // expected-warning {{[unused-variable]}}
    switch kind { case var .b(y): print(y); case .a: break } // expected-warning {{[variable-never-changed]}}
    weak var z = box
    print(z as Any)
    let _under = 1 // expected-warning {{[unused-variable]}}
    let void = print() // expected-warning {{'void' is inferred to be '()'}} expected-warning {{[unused-variable]}}
    var tuple = (1, 2) // expected-warning {{[variable-never-read]}}
    tuple.0 = 1
    var optional: Point? = nil
    optional?.x = 1
    var forced: Point? = nil
    forced!.x = 1
    var captured = 0 // expected-warning {{[variable-never-read]}}
    _ = { captured = 1 }
    _ = { [box] in 1 } // expected-warning {{[unused-variable]}}
    _ = { [weak box] in 1 } // expected-warning {{[unused-variable]}}
    _ = { [copy = box] in 1 } // expected-warning {{[unused-variable]}}
    _ = { (p: Int) in let inner = 1; return 2 } // expected-warning {{[unused-variable]}}
    var computed: Int { 1 }
    var observed = 1 { didSet {} } // expected-warning {{[unused-variable]}}
    lazy var lazily = 1
    do { try nothing() } catch let failure {} // expected-warning {{[unused-variable]}}
    var hidden = 1
    #if NEVER
    hidden += 1
    #endif
    var pointed = 1
    withUnsafePointer(to: &pointed) { _ in }
    var pointer = UnsafeMutablePointer<Int>.allocate(capacity: 1) // expected-warning {{[variable-never-changed]}}
    pointer.pointee = 1
    let multi = // expected-warning {{[unused-variable]}}
        1
    var boxes = [box] // expected-warning {{[variable-never-changed]}}
    boxes[0].value = 1
    var maybeBox: Box? = box // expected-warning {{'maybeBox' is never changed, so it need not be a 'var'}}
    maybeBox?.value = 1
    var fn = { 1 } // expected-warning {{[variable-never-changed]}}
    _ = fn()
    while let step = maybe {} // expected-warning {{[unused-variable]}}
}

let topUnused = 1
var topVar = 1
for topIndex in 0..<1 {} // expected-warning {{[unused-variable]}}
if true { let nested = 1; var other = 2; print(other) } // expected-warning {{[unused-variable]}} expected-warning {{[variable-never-changed]}}
do { var inDo = 1; print(inDo) } // expected-warning {{[variable-never-changed]}}
guard let topGuard = Int("") else { fatalError() }
