// Generic parameters and requirements.
protocol P {}
class Base {}
class Other {}
struct Plain {}
func twice<T, T>(_ t: T) {} // expected-error {{[redeclaration]}} expected-error {{no call could infer 'T', as the signature does not use it}}
struct Outer<T> { func shadow<T>(_ t: T) {} // expected-warning {{'T' hides a generic parameter of the type around it; Swift 6 forbids that}}
    struct Inner<T> {} } // expected-warning {{[generic-parameter-shadows]}}
func concrete<T>(_ t: T) where T == Int {} // expected-warning {{the generic parameter 'T' can only ever be 'Int'; Swift 6 forbids that}}
func same<T, U>(_ t: T, _ u: U) where T == U {} // expected-warning {{the generic parameter 'U' can only ever be 'T'}}
func conflict<T: Sequence>(_ t: T) where T.Element == Int, T.Element == String {} // expected-error {{no types can meet the requirements of the function 'conflict(_:)', which come to 'Int == String'}}
func unmet<T: Sequence>(_ t: T) where T.Element: P, T.Element == Int {} // expected-error {{no types can meet the requirements of the function 'unmet(_:)', which come to 'Int: P'}}
func classes<T: Base>(_ t: T) where T: Other {} // expected-error {{no types can meet the requirements of the function 'classes(_:)', which come to 'T: Base'}}
func fixed<T>(_ t: T) where Int: P {} // expected-error {{no types can meet the requirements of the function 'fixed(_:)', which come to 'Int: P'}}
func trivial<T>(_ t: T) where Int == Int {}
func never<T>(_ t: T) where Int == String {} // expected-error {{no types can meet the requirements of the function 'never(_:)', which come to 'Int == String'}}
func holds<T>(_ t: T) where Int: Equatable {}
func byParameter<T, U: T>(_ t: T, _ u: U) {} // expected-error {{'U' can be bound to a protocol or a class, not to 'T'}}
func byAny<T: any P>(_ t: T) {} // expected-error {{'T' can be bound to a protocol or a class, not to 'any P'}}
func equalsProtocol<T: Sequence>(_ t: T) where T.Element == P {}
extension Plain where Int: P {} // expected-error {{the extension of 'Plain' is not generic, so 'where' has nothing to constrain}}
extension Plain { func member() where Int: P {} } // expected-error {{the instance method 'member()' is not generic, so 'where' has nothing to constrain}}
extension Array where Element: Int {} // expected-error {{'Element' can be bound to a protocol or a class, not to 'Int'}}
extension Array where Self: P {} // expected-error {{no types can meet the requirements of the extension of 'Array', which come to '[Element]: P'}}
extension Set where Element == Base {} // expected-error {{no types can meet the requirements of the extension of 'Set', which come to 'Base: Hashable'}}
func onlyMember<T: Sequence>(_ e: T.Element) {} // expected-error {{[unused-generic-parameter]}}
func viaSame<T: Sequence, E>(_ t: T) where T.Element == E {}
func viaOther<T: Sequence, E>(_ e: E) where T.Element == E {} // expected-error {{[unused-generic-parameter]}}
struct Unused { init<T>() {} // expected-error {{[unused-generic-parameter]}}
    subscript<T>(i: Int) -> Int { 0 } } // expected-error {{[unused-generic-parameter]}}
protocol Primary<Missing> { associatedtype Item } // expected-error {{'Primary' has no associated type 'Missing'}}
protocol Assoc { associatedtype Item: Int } // expected-error {{'Self.Item' can be bound to a protocol or a class, not to 'Int'}}
protocol Defaulted { associatedtype Item: P = Int }
protocol Loop { associatedtype A where A == [A] } // expected-error {{the requirements of the protocol 'Loop' describe a type without end}}
protocol Pinned { associatedtype Item; func f() where Item == Int; func g<T>(_ t: T) where Self: P } // expected-error {{the requirement 'f()' cannot demand 'Self.Item == Int' of 'Self'; only the protocol can}} expected-error {{the requirement 'g(_:)' cannot demand 'Self: P' of 'Self'; only the protocol can}}
func packs<each T>(_ t: T) {} // expected-error {{the pack 'T' has to be written with 'each', inside 'repeat'}}
func packs2<each T>(_ t: each T) {} // expected-error {{the pack 'T' can only be used inside 'repeat'}}
func packs3<T>(_ t: repeat T) {} // expected-error {{'repeat T' has no pack to repeat over}}
func packs4<T>(_ t: repeat each T) {} // expected-error {{'each' needs a pack, and 'T' is not one}}
func packs5<each T>(_ t: repeat each T, _ u: Int) {} // expected-error {{the parameter after a variadic one needs a label}}
func packs6<each T>(_ t: [repeat each T]) {} // expected-error {{'repeat each T' can only be a parameter, an element of a tuple, or an argument for a pack}}
func packs7<each T>(_ t: repeat each T) -> repeat each T {} // expected-error {{[misplaced-expansion]}}
func packs8<each T>(_ t: repeat each T) -> (repeat each T) where repeat each T: P { (repeat each t) }
struct Two<each T, each U> {} // expected-error {{the struct 'Two' can have only one parameter pack}}
enum Packed<each T> {} // expected-error {{the enum 'Packed' can have no parameter pack}}
func packs9<each T>(_ t: repeat T) {} // expected-error {{[pack-needs-each]}}
func anyObj<T: AnyObject>(_ t: T) where T == Int {} // expected-error {{no types can meet the requirements of the function 'anyObj(_:)', which come to 'Int: AnyObject'}}
extension Outer where T == Int, T == String {} // expected-error {{no types can meet the requirements of the extension of 'Outer', which come to 'Int == String'}}
typealias Bad<T> = Int where T: Plain // expected-error {{'T' can be bound to a protocol or a class, not to 'Plain'}}
class Fin { final class Leaf {} ; func f<T: Leaf>(_ t: T) {} }
func selfBound<T: Box<T>>(_ t: T) {}
class Box<T> {}
func onlyThrown<E: Error>() throws(E) {} // expected-error {{[unused-generic-parameter]}}
func onlyBound<T>(_ count: Int) where T: Base {} // expected-error {{[unused-generic-parameter]}}
struct Index<Key> {
    func copy<Value>(_ table: [Key: Value]) -> Int {
        let same: [Key: Value] = table
        return same.count
    }
}
typealias Unique<Element> = Set<Element> // expected-error {{'Set' needs 'Element' to conform to 'Hashable'}}
