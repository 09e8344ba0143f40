// An override may give more and ask less, but converts nothing. In a class, `Self` is only handed out.
class Food {}
class Hay: Food {}
class Farm<Tool> {
    func harvest() throws -> Food? { nil }
    func feed(_ hay: Hay) {}
    func eat(_ food: Food) {}
    func anything() -> Any { 1 }
    func use(_ tool: Tool) {}
    func count(_ number: Int) {}
    func run(_ job: () -> Void) {}
    func copy() -> Self { self }
    var stock: Food { Food() }
    var size = 0
    class func make() {}
    static func family() {}
}
class Meadow: Farm<String> {
    override func harvest() -> Hay { Hay() }
    override func feed(_ hay: Food?) {}
    override func eat(_ food: Hay) {} // expected-error {{the instance method 'eat(_:)' says 'override', but no superclass has one that it could replace}}
    override func anything() -> Int { 1 } // expected-error {{the instance method 'anything()' says 'override', but no superclass has one that it could replace}}
    override func use(_ tool: String) {}
    func count(_ number: Int?) {} // expected-error {{the instance method 'count(_:)' replaces an inherited one, so it has to say 'override'}}
    override func run(_ job: @escaping () -> Void) {} // expected-error {{the instance method 'run(_:)' says 'override', but no superclass has one that it could replace}}
    override func copy() -> Meadow { self } // expected-error {{the instance method 'copy()' cannot be an override: the inherited one gives 'Self', and so it has to}}
    override var stock: Hay { Hay() }
    override var size: Int { didSet {} }
    override static func make() {}
    override static func family() {} // expected-error {{the static method 'family()' cannot be overridden: it is 'static'}}
}
class Chain {
    func visit(_ body: (Self) -> Void) {}
    func link(_ other: Self) {} // expected-error {{in a class, 'Self' can only be handed out, not taken in or stored; write 'Chain'}}
    func wrapped() -> Result<Self, Never> { .success(self) } // expected-error {{[misplaced-dynamic-self]}}
}
