// Stored and computed properties, their accessors, and reference ownership.
class Object {}
struct Box<T> {
    static var count = 0 // expected-error {{the static property 'count' cannot be stored in a generic type}}
    static var computed: Int { 0 }
    struct Inner { static let size = 1 } // expected-error {{the static property 'size' cannot be stored in a generic type}}
}
protocol Shape {}
extension Shape { static var sides = 3 } // expected-error {{the static property 'sides' cannot be stored in the extension of a protocol}}
extension Box where T == Int { static var fine = 1 }
struct Accessors {
    static var unset: Int // expected-error {{'unset' needs an initial value}}
    static let never: Int // expected-error {{[missing-initial-value]}}
    static var optional: Int?
    let fixed: Int { 1 } // expected-error {{'fixed' is a 'let' and cannot have accessors}}
    let watched: Int = 0 { didSet {} } // expected-error {{[constant-with-accessors]}}
    var untyped { 1 } // expected-error {{a variable needs a type or an initial value}}
    var setOnly: Int { set {} } // expected-error {{'set' cannot stand here: there is no getter}}
    var twice: Int { get { 1 } get { 2 } } // expected-error {{'get' cannot stand here: there is one already}}
    var mixed: Int { get { 1 } didSet {} } // expected-error {{'didSet' cannot stand here: a variable with a getter cannot be observed}}
    var bodiless: Int { get } // expected-error {{[missing-body]}}
    var started: Int = 1 { get { 2 } } // expected-error {{'started' is computed and cannot have an initial value}}
    var (a, b): (Int, Int) { (1, 2) } // expected-error {{accessors need a declaration of a single variable}}
    var effectful: Int { get throws { 1 } set {} } // expected-error {{'set' cannot stand here: the getter is 'async' or 'throws'}}
    var throwing: Int { get { 1 } set throws {} } // expected-error {{'set' cannot stand here: only a getter can be 'async' or 'throws'}}
    var again: Int { get rethrows { 1 } } // expected-error {{only a function or an initializer can be 'rethrows'; write 'throws'}}
    subscript(i: Int) -> Int { set {} } // expected-error {{'set' cannot stand here: there is no getter}}
    subscript(s: String) -> Int { didSet {} } // expected-error {{'didSet' cannot stand here: a subscript cannot be observed}}
    subscript(d: inout Double) -> Int { 0 } // expected-error {{a subscript's parameter cannot be 'inout'}}
    private(set) var readOnly: Int { 1 } // expected-error {{'private(set)' is only for what can be set, and this is read-only}}
    private(set) let constant = 1 // expected-error {{'private(set)' is only for what can be set, and this is read-only}}
    private(set) subscript(c: Character) -> Int { 0 } // expected-error {{'private(set)' is only for what can be set, and this is read-only}}
    private public(set) var louder = 1 // expected-error {{what is private cannot have a setter that is public}}
}
struct Lazy {
    lazy let constant = 1 // expected-error {{'lazy' is only for a 'var', not a 'let'}}
    lazy var unset: Int // expected-error {{'lazy' is only for stored properties with an initial value}}
    lazy var computed: Int { 1 } // expected-error {{'lazy' is only for stored properties with an initial value}}
    static lazy var shared = 1 // expected-error {{'lazy' is only for instance properties and locals; globals and static properties are lazy already}}
    lazy var (a, b) = (1, 2) // expected-error {{'lazy' is only for a single variable}}
}
class Holder {
    weak let constant: Object? = nil // expected-error {{'constant' is 'weak' and may become nil, so it has to be a 'var'}}
    weak var required: Object // expected-error {{a 'weak' variable may become nil, so its type has to be 'Object?'}}
    weak var number: Int? // expected-error {{'weak' needs a class or a class-bound protocol, and 'Int' is neither}}
    weak var shape: (any Shape)? // expected-error {{'weak' needs a class or a class-bound protocol, and 'any Shape' is neither}}
    unowned var text: String // expected-error {{'unowned' needs a class or a class-bound protocol, and 'String' is neither}}
    unowned let owner: Object
    unowned var maybe: Object?
    weak unowned var both: Object? // expected-error {{'weak' and 'unowned' do not go together}}
    init() { fatalError() }
}
protocol Owned { weak var owner: Object? { get } } // expected-error {{'weak' is only for stored variables, not for requirements}}
enum Fuel { case petrol; lazy var octane = 1; let grade: Int } // expected-error {{the property 'octane' cannot be stored in an enum}} expected-error {{the property 'grade' cannot be stored in an enum}}
extension Object { let extra = 1; lazy var more = 2 } // expected-error {{the property 'extra' cannot be stored in an extension}} expected-error {{the property 'more' cannot be stored in an extension}}
var global: Int
let constant: Int
struct Async { async let x = 1 } // expected-error {{'async' is only for local 'let' declarations}}
var p = 1, q: Int { 2 } // expected-error {{[accessors-on-several-variables]}}
