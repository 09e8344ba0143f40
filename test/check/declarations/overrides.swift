// Overrides, and the rules for initializers.
class Base {
    var stored = 0
    let constant = 0
    var computed: Int { 0 }
    var settable: Int { get { 0 } set {} }
    var object: Base? = nil
    final var sealed: Int { 0 }
    var plain: Int { 0 }
    var other = 0
    static var shared: Int { 0 }
    func quiet() {}
    func sync() {}
    func waits() async {}
    final func last() {}
    func move(to x: Int) {}
    func generic<T>(_ t: T) {}
    func typed(_ x: Int) -> Int { x }
    private func hidden() {}
    func visible() {}
    func again() {}
    func retry(_ f: () throws -> Void) rethrows {}
    @available(*, unavailable) func gone() {}
    func kept() {}
    subscript(i: Int) -> Int { get { 0 } set {} }
    subscript(s: String) -> Int { 0 }
    init() {}
    init(size: Int) {}
    init?(maybe: Int) {}
    convenience init(quick: Int) { self.init() }
}
extension Base { func extended() {} }
class Sub: Base {
    override var stored = 1 // expected-error {{the property 'stored' cannot be an override: it is stored, and only a computed or observed property can}}
    override var constant: Int { 1 } // expected-error {{the property 'constant' cannot be overridden: it is a 'let'}}
    override var computed: String { "" } // expected-error {{'computed' is inherited with the type 'Int', and cannot become 'String'}}
    override var settable: Int { 1 } // expected-error {{the property 'settable' cannot be an override: it is read-only, and the inherited one can be set}}
    override var object: Sub? { get { nil } set {} } // expected-error {{the property 'object' cannot be an override: what can be set has to keep the type 'Base?', not become 'Sub?'}}
    override var sealed: Int { 1 } // expected-error {{the property 'sealed' cannot be overridden: it is 'final'}}
    override var plain: Int { didSet {} } // expected-error {{the property 'plain' cannot be an override: it observes a property that is read-only}}
    var other: Int { get { 0 } set {} } // expected-error {{the property 'other' replaces an inherited one, so it has to say 'override'}}
    override var missing: Int { 0 } // expected-error {{the property 'missing' says 'override', but no superclass has one that it could replace}}
    override static var shared: Int { 1 } // expected-error {{the static property 'shared' cannot be overridden: it is 'static'}}
    override func quiet() throws {} // expected-error {{the instance method 'quiet()' cannot be an override: it throws, and the inherited one does not}}
    override func sync() async {} // expected-error {{the instance method 'sync()' says 'override', but no superclass has one that it could replace}}
    override func waits() {} // expected-error {{the instance method 'waits()' says 'override', but no superclass has one that it could replace}}
    override func last() {} // expected-error {{the instance method 'last()' cannot be overridden: it is 'final'}}
    override func move(toward x: Int) {} // expected-error {{'move(toward:)' needs the labels of 'move(to:)' to override it}}
    override func generic<T: Equatable>(_ t: T) {} // expected-error {{the instance method 'generic(_:)' says 'override', but no superclass has one that it could replace}}
    override func typed(_ x: String) -> Int { 0 } // expected-error {{the instance method 'typed(_:)' says 'override', but no superclass has one that it could replace}}
    override func hidden() {} // expected-error {{the instance method 'hidden()' says 'override', but no superclass has one that it could replace}}
    private override func visible() {} // expected-error {{the instance method 'visible()' cannot be an override: it is private, and has to be internal like the inherited one}}
    override func extended() {} // expected-error {{the instance method 'extended()' cannot be overridden: it is declared in an extension of 'Base'}}
    override func retry(_ f: () throws -> Void) throws {} // expected-error {{the instance method 'retry(_:)' cannot be an override: the inherited one is 'rethrows', and so it has to be}}
    override func gone() {} // expected-error {{the instance method 'gone()' cannot be overridden: it is unavailable}}
    @available(*, unavailable) override func kept() {}
    subscript(s: String) -> Int { 1 } // expected-error {{the subscript 'subscript(_:)' replaces an inherited one, so it has to say 'override'}}
    override subscript(d: Double) -> Int { 1 } // expected-error {{the subscript 'subscript(_:)' says 'override', but no superclass has one that it could replace}}
    init() { super.init() } // expected-error {{the initializer 'init()' replaces an inherited one, so it has to say 'override'}}
    override init?(size: Int) { nil } // expected-error {{the initializer 'init(size:)' cannot be an override: it is failable, and the inherited one is not}}
    override init(maybe: Int) { super.init() }
    override init(quick: Int) { super.init() } // expected-error {{the initializer 'init(quick:)' says 'override', but no superclass has one that it could replace}}
    override init(fresh: Int) { super.init() } // expected-error {{the initializer 'init(fresh:)' says 'override', but no superclass has one that it could replace}}
}
extension Sub { override func again() {} } // expected-error {{the instance method 'again()' cannot be overridden: an extension cannot replace a member of 'Base'}}
class Root { override func none() {} // expected-error {{the instance method 'none()' says 'override', but no superclass has one that it could replace}}
  override init() {} } // expected-error {{the initializer 'init()' says 'override', but no superclass has one that it could replace}}
class Bare { var name: String } // expected-error {{the class 'Bare' needs an initializer for its stored properties}}
class Heir: Base { let id: Int } // expected-error {{the class 'Heir' needs an initializer for its stored properties}}
actor Idle { var n: Int } // expected-error {{the actor 'Idle' needs an initializer for its stored properties}}
class Needy { init(x: Int) {}; required init(r: Int) {} }
class Lazy: Needy { init() { super.init(x: 0) }
  required override init(r: Int) { super.init(r: r) } } // expected-warning {{'override' is not needed: 'required' implies it}}
extension Needy { init(y: Int) {} } // expected-error {{'Lazy' lacks 'init(z:)', which is 'required' of every subclass of 'Needy'}} expected-error {{a designated initializer has to stand in 'Needy' itself, not in an extension}}
extension Needy { required convenience init(z: Int) { self.init(x: z) } } // expected-error {{a 'required' initializer has to stand in 'Needy' itself, not in an extension}}
class Chain {
    init?(a: Int) {}
    convenience init(b: Int) { self.init(a: b) } // expected-error {{'init(a:)' may fail}}
    convenience init(c: Int) { self.init(a: c)! }
    convenience init(d: Int) {} // expected-error {{[missing-delegation]}}
    func reset() { self.init(b: 1) } // expected-error {{'self.init' can only be called in an initializer}}
    init(e: Int) { super.init() } // expected-error {{'super' is only for the members of a class that has a superclass}}
}
class Link: Chain { init(f: Int) { super.init(a: f) } // expected-error {{'init(a:)' may fail}}
  init(g: Int) { let f = { super.init(a: g) }; f() } // expected-error {{'super.init' cannot be called in a closure}} expected-warning {{nothing uses this value of type 'Link?'}}
  func again() { super.init(a: 1) } } // expected-error {{'super.init' can only be called in an initializer}}
class Stores: Base { var stored: String = "" } // expected-error {{'stored' is inherited with the type 'Int', and cannot become 'String'}}
public class Pub { public init() {}; public func f() {}; required init(q: Int) {} }
public class PubSub: Pub { override func f() {} } // expected-error {{the instance method 'f()' cannot be an override: it is internal, and has to be public like the inherited one}}
class Thrower { init() throws {} }
class Calm: Thrower { init(x: Int) {} } // expected-error {{the 'super.init' that is called implicitly throws; call it explicitly, or add 'throws'}}
class Conv: Base { convenience init(size: Int) { self.init() } } // expected-error {{the initializer 'init(size:)' replaces an inherited one, so it has to say 'override'}}
final class Gen<T>: Base { func quiet() {}; func last() {} } // expected-error {{the instance method 'quiet()' replaces an inherited one, so it has to say 'override'}} expected-error {{the instance method 'last()' cannot be overridden: it is 'final'}}
class Scheduler {
    var delay: Int { get { 0 } set {} }
    subscript(slot: Int) -> Scheduler { get { self } set {} }
    func run(_ job: @escaping () -> Void) {}
    func pick(_ a: Int?, _ b: Int) {}
    func pick(_ a: Int, _ b: Int?) {}
}
class Eager: Scheduler {
    private(set) override var delay: Int { get { 0 } set {} } // expected-error {{its setter is private, and has to be internal}}
    override subscript(slot: Int) -> Eager { get { self } set {} } // expected-error {{what can be set has to keep the type}}
    override func run(_ job: () -> Void) {} // expected-error {{[nothing-to-override]}}
    override func pick(_ a: Int?, _ b: Int?) {} // expected-error {{it fits several inherited ones}}
}
final class Last { func run() {} }
class Beyond: Last { // expected-error {{[final-superclass]}}
    override func run() {} // expected-error {{'Last' is 'final'}}
}
