// Which modifiers go with which declarations.
static func free() {} // expected-error {{'static' is only for members of types}}
class var global: Int { 0 } // expected-error {{'class' is only for members of types}}
mutating func change() {} // expected-error {{'mutating' is only for methods and accessors of members}}
override func replace() {} // expected-error {{'override' is only for members of classes}}
final func last() {} // expected-error {{'final' is only for classes and their members}}
final struct Sealed {} // expected-error {{'final' means nothing on this struct}}
required func needed() {} // expected-error {{'required' means nothing on this function}}
lazy var late = 1 // expected-error {{'lazy' is only for instance properties and locals; globals and static properties are lazy already}}
indirect struct Boxed {} // expected-error {{'indirect' means nothing on this struct}}
open struct Opened {} // expected-error {{'open' is only for classes and the members that can be overridden}}
open func opened() {} // expected-error {{'open' is only for classes and the members that can be overridden}}
public private func twice() {} // expected-error {{'public' and 'private' do not go together}}
static struct Fixed {} // expected-error {{'static' means nothing on this struct}}
func local() {
    private var hidden = 1 // expected-error {{'private' is only for declarations that are not local}}
    static let once = 2 // expected-error {{'static' is only for members of types}}
    public func shown() {} // expected-error {{'public' is only for declarations that are not local}}
    hidden += 1
    print(hidden)
}
struct Value {
    static static func twice() {} // expected-error {{'static' is written twice}}
    mutating static func both() {} // expected-error {{'mutating' and 'static' do not go together}}
    mutating var count: Int { 0 } // expected-error {{'mutating' means nothing on this property}}
    mutating init() {} // expected-error {{'mutating' means nothing on this initializer}}
    convenience init(a: Int) { self.init() } // expected-error {{'convenience' is only for initializers of classes, and 'Value' is no class}}
    required init(b: Int) {} // expected-error {{'required' is only for initializers of classes, and 'Value' is no class}}
    override func describe() {} // expected-error {{'override' is only for members of classes}}
    final var size: Int { 0 } // expected-error {{'final' is only for classes and their members}}
    open var wide: Int { 0 } // expected-error {{'open' is only for classes and the members that can be overridden}}
    mutating nonmutating func torn() {} // expected-error {{'mutating' and 'nonmutating' do not go together}}
    static init(c: Int) {} // expected-error {{'static' means nothing on this initializer}}
    private(set) func act() {} // expected-error {{'private(set)' means nothing on this instance method}}
    prefix func plain() {} // expected-error {{'prefix' is only for operators with one operand}}
    optional func maybe() {} // expected-error {{'optional' is only for requirements of protocols}}
    dynamic func dyn() {}
    class subscript(i: Int) -> Int { 0 } // expected-error {{'class' is only for members of classes; write 'static'}}
    weak func faint() {} // expected-error {{'weak' means nothing on this instance method}}
    nonisolated func free() {}
    mutating subscript(s: String) -> Int { 0 } // expected-error {{'mutating' means nothing on this subscript}}
}
class Object {
    mutating func change() {} // expected-error {{'mutating' is only for members of value types, and 'Object' is a reference type}}
    final init() {} // expected-error {{'final' means nothing on this initializer}}
    class var stored: Int = 0 // expected-error {{the static property 'stored' cannot be stored in a 'class' member; use 'static'}}
    class static func both() {} // expected-error {{'class' and 'static' do not go together}}
    final static func twice() {} // expected-error {{'final' and 'static' do not go together}}
    open final func shut() {} // expected-error {{'open' and 'final' do not go together}}
    var value: Int { mutating get { 0 } } // expected-error {{'mutating' is only for members of value types, and 'Object' is a reference type}}
    override deinit {} // expected-error {{'override' means nothing on this deinitializer}}
    open init(a: Int) {} // expected-error {{'open' is only for classes and the members that can be overridden}}
    convenience func help() {} // expected-error {{'convenience' means nothing on this instance method}}
    open let fixed = 1 // expected-error {{'open' is only for classes and the members that can be overridden}}
}
open final class Shut {} // expected-error {{'open' and 'final' do not go together}}
enum Choice {
    private case hidden // expected-error {{'private' means nothing on this enum case}}
    indirect case plain // expected-error {{'indirect' is only for cases with associated values}}
    static case fixed // expected-error {{'static' means nothing on this enum case}}
}
indirect enum Twice { indirect case node(Twice) } // expected-error {{'indirect' is only for cases of an enum that is not 'indirect' as a whole}}
protocol Marker {}
public extension Value: Marker {} // expected-error {{'public' is only for extensions that add no conformance}}
final extension Object {} // expected-error {{'final' means nothing on this extension}}
open extension Object {} // expected-error {{'open' is only for classes and the members that can be overridden}}
private extension Value { public func louder() {} } // expected-warning {{this member is 'public' in an extension that is only 'private'}}
protocol Bound: AnyObject { mutating func change() } // expected-error {{'mutating' is only for members of value types, and 'Bound' is a reference type}}
extension Marker { final func last() {} } // expected-error {{'final' is only for classes and their members}}
extension Marker { convenience init(z: Int) { fatalError() } } // expected-error {{'convenience' is only for initializers of classes, and 'Marker' is no class}}
final protocol Last {} // expected-error {{'final' means nothing on this protocol}}
final actor Worker { convenience init(a: Int) { self.init() } // expected-warning {{'convenience' is not needed: an actor's initializers delegate without it}}
  init() {} }
public extension Value { public func same() {} } // expected-error {{the extension of 'Value' is public, but its extended type uses 'Value', which is internal}}
struct Spaced { private (set) var count = 1 } // expected-warning {{'private(set)' is written without a space; Swift 6 insists on that}}
