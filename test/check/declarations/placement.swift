// Where declarations may stand, and which of them have bodies.
func outer() {
    import Swift // expected-error {{this 'import' declaration can only stand at the top level of a file}}
    extension Int {} // expected-error {{this extension can only stand at the top level of a file}}
    precedencegroup Local {} // expected-error {{this 'precedencegroup' declaration can only stand at the top level of a file}}
    infix operator <^> // expected-error {{this 'operator' declaration can only stand at the top level of a file}}
    init() {} // expected-error {{this initializer can only stand in a type or an extension}}
    subscript(i: Int) -> Int { 0 } // expected-error {{this subscript can only stand in a type or an extension}}
    associatedtype Item // expected-error {{this associated type can only stand in the body of a protocol}}
    protocol Fine {}
}
case loose // expected-error {{unexpected 'case' outside a 'switch' or an enum}}
deinit {} // expected-error {{this deinitializer can only stand in the body of a class, an actor or a noncopyable type}}
struct Value {
    case one // expected-error {{this enum case can only stand in the body of an enum}}
    deinit {} // expected-error {{this deinitializer can only stand in the body of a class, an actor or a noncopyable type}}
    associatedtype Item // expected-error {{this associated type can only stand in the body of a protocol}}
    extension String {} // expected-error {{this extension can only stand at the top level of a file}}
    func unfinished() // expected-error {{'unfinished()' needs a body}}
    init(empty: Int) // expected-error {{'init(empty:)' needs a body}}
    subscript(bare: Int) -> Int // expected-error {{'subscript' needs a getter}}
    protocol Nested {}
}
struct Box<T> { protocol Inner {} } // expected-error {{the type 'Inner' cannot be declared in the struct 'Box', where generic parameters are in scope}}
func generic<T>(_ t: T) { struct Local {} } // expected-error {{the type 'Local' cannot be declared in the function 'generic(_:)', where generic parameters are in scope}}
func closed<T>(_ t: T) { _ = { class Local {} } } // expected-error {{the type 'Local' cannot be declared in a closure, where generic parameters are in scope}}
enum Kind { case a }
extension Kind { case b } // expected-error {{this enum case can only stand in the body of an enum}}
class Object { deinit } // expected-error {{'deinit()' needs a body}}
extension Object { deinit {} } // expected-error {{this deinitializer can only stand in the body of a class, an actor or a noncopyable type}}
protocol Rules {
    init() {} // expected-error {{'init()' is a requirement and cannot have a body}}
    func run() {} // expected-error {{'run()' is a requirement and cannot have a body}}
    var size: Int { return 1 } // expected-error {{in a protocol, 'size' needs '{ get }' or '{ get set }'}}
    var count: Int { get { 1 } } // expected-error {{'get' is a requirement and cannot have a body}}
    var seen: Int { didSet } // expected-error {{[requirement-needs-accessors]}}
    var start: Int = 0 // expected-error {{[requirement-needs-accessors]}}
    subscript(i: Int) -> Int // expected-error {{[requirement-needs-accessors]}}
    func pad(width: Int = 1) // expected-error {{the parameter of a protocol's requirement cannot have a default value}}
    class Helper {} // expected-error {{the type 'Helper' cannot be declared in the protocol 'Rules'}}
    protocol Child {} // expected-error {{the type 'Child' cannot be declared in the protocol 'Rules'}}
    private func hidden() // expected-error {{'private' is only for the protocol as a whole, not for its requirements}}
    public var shown: Int { get } // expected-error {{'public' is only for the protocol as a whole, not for its requirements}}
    class func make() // expected-error {{[class-member-outside-class]}}
    final func last() // expected-error {{'final' is only for classes and their members}}
    var only: Int { set } // expected-error {{'set' cannot stand here: there is no getter}}
    deinit // expected-error {{this deinitializer can only stand in the body of a class, an actor or a noncopyable type}}
}
extension Rules { associatedtype Late } // expected-error {{this associated type can only stand in the body of a protocol}}
struct Packet {
    enum Type { case data } // expected-error {{'Packet.Type' means a metatype, so a member named 'Type' needs backticks}}
    struct `Protocol` {}
    var `self`: Int
}
extension (Int, Int) {} // expected-error {{only a struct, class, enum, actor or protocol can be extended, not '(Int, Int)'}}
extension Any {} // expected-error {{[not-extensible]}}
extension AnyObject {} // expected-error {{[not-extensible]}}
extension Int.Type {} // expected-error {{[not-extensible]}}
protocol A {}
protocol B {}
extension A & B {} // expected-error {{[not-extensible]}}
extension A: B {} // expected-error {{an extension cannot make the protocol 'A' refine another}}
typealias Action = () -> Void
extension Action {} // expected-error {{[not-extensible]}}
extension any A {} // expected-error {{[not-extensible]}}
struct Copyless: ~Copyable { deinit {} }
enum Token { case Type } // expected-error {{'Token.Type' means a metatype, so a member named 'Type' needs backticks}}
struct Priced { var $amount: Int } // expected-error {{'$amount' cannot be declared: names that start with '$' are made by the language}}
