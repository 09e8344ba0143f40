// A member of an existential may give out `Self` or an associated type, but not take one in.

protocol Shape {
    associatedtype Unit
    var unit: Unit { get set }
    var units: [Unit] { get }
    var f: (Unit) -> Void { get }
    var box: Box<Unit> { get }
    func same(as other: Self) -> Bool
    func put(_ unit: Unit)
    func get() -> Unit
    func copy() -> Self
    func each(_ body: (Unit) -> Void)
}

struct Box<T> {}

func existential(s: any Shape, c: any Collection<Int>, r: any RangeReplaceableCollection<Int>, e: any Equatable) {
    _ = s.same(as: s) // expected-error {{'same' depends on which type conforms}}
    s.put(1) // expected-error {{'put' depends on which type conforms}}
    _ = s.get()
    _ = s.copy()
    _ = s.units
    _ = s.f // expected-error {{'f' depends on which type conforms}}
    s.each { _ in }
    _ = s.box // expected-error {{'box' depends on which type conforms}}
    _ = s.unit
    _ = c.first
    _ = c.contains(1)
    _ = c.map { $0 }
    _ = c.dropFirst()
    _ = c.enumerated() // expected-error {{'enumerated' depends on which type conforms}}
    var q = r
    q.append(1)
}
