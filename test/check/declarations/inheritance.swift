// Inheritance clauses, cycles and raw values.
protocol P {}
class Base {}
struct Value {}
struct FromClass: Base {} // expected-error {{the struct 'FromClass' cannot inherit from 'Base'}}
struct FromStruct: Value {} // expected-error {{the struct 'FromStruct' cannot inherit from 'Value'}}
class OfStruct: Value {} // expected-error {{the class 'OfStruct' cannot inherit from 'Value'}}
protocol OfValue: Value {} // expected-error {{the protocol 'OfValue' cannot inherit from 'Value'}}
extension Value: Base {} // expected-error {{the extension of 'Value' cannot inherit from 'Base'}}
actor Worker: Base {} // expected-error {{the actor 'Worker' cannot inherit from 'Base'; actors take no part in inheritance}}
actor Boss {}
class Minion: Boss {} // expected-error {{the class 'Minion' cannot inherit from 'Boss'; actors take no part in inheritance}}
actor Deputy: Boss {} // expected-error {{the actor 'Deputy' cannot inherit from 'Boss'; actors take no part in inheritance}}
class First: Second {} // expected-error {{'First' is its own ancestor}}
class Second: First {}
protocol Hen: Egg {}
protocol Egg: Hen {} // expected-error {{[circular-inheritance]}}
protocol Mirror: Mirror {} // expected-error {{[circular-inheritance]}}
struct Twice: P, P {} // expected-error {{'Twice' already conforms to 'P'}}
class Marked: AnyObject {}
struct Pinned: Sequence<Int> {} // expected-error {{'Pinned' does not meet the requirements of 'Sequence'}} expected-error {{a conformance names the protocol alone, not 'Sequence<Int>'; a type alias can give an associated type}}
struct Boxed: any P {} // expected-error {{the struct 'Boxed' cannot inherit from 'any P'}}
protocol Old: class {} // expected-warning {{'class' as a protocol's bound is deprecated; write 'AnyObject'}}
class Gen<T>: T {} // expected-error {{the class 'Gen' cannot inherit from 'T'}}
class Box<T> {}
class Raw: Box {} // expected-error {{'Box' is generic, and needs its arguments here}}
protocol Based: Base {}
class Stranger: Based {} // expected-error {{'Stranger' cannot conform to 'Based', which is only for subclasses of 'Base'}}
struct Outsider: Based {} // expected-error {{'Outsider' cannot conform to 'Based', which is only for classes}}
enum Late: P, Int { case a } // expected-error {{the raw type 'Int' has to come before the protocols}}
enum Both: Int, String { case a } // expected-error {{there can be one raw type, not both 'Int' and 'String'}}
enum Odd: Value { case a } // expected-error {{'Odd' cannot have the raw type 'Value': no string or number literal can stand for it}}
enum Empty: Int {} // expected-error {{'Empty' cannot have the raw type 'Int': there are no cases}}
enum Loaded: Int { case a(Int) } // expected-error {{'Loaded' cannot have the raw type 'Int': not every case has a raw value of that type}} expected-error {{in an enum with a raw type, 'a' cannot have associated values}}
enum Untyped { case a = 1 } // expected-error {{'Untyped' has no raw type, so its cases have no raw values}}
enum Same: Int { case a = 1, b = 0, c } // expected-error {{'c' has the same raw value as 'a'}}
enum Words: String { case a, b = "a" } // expected-error {{'b' has the same raw value as 'a'}}
enum Letters: Character { case a } // expected-error {{'Letters' cannot have the raw type 'Character': not every case has a raw value of that type}} expected-error {{'a' needs a raw value, as none can be counted or named for it}}
enum Halves: Double { case a = 0.5, b } // expected-error {{'Halves' cannot have the raw type 'Double': not every case has a raw value of that type}} expected-error {{'b' needs a raw value, as none can be counted or named for it}}
enum Sum: Int { case a = 1 + 1 } // expected-error {{the raw value of 'a' has to be a literal}}
enum Wrong: Int { case a = "x" } // expected-error {{'Wrong' cannot have the raw type 'Int': not every case has a raw value of that type}} expected-error {{'String' does not convert to the declared type 'Int'}}
enum Flags: Bool { case yes = true, no = false } // expected-error {{'Flags' cannot have the raw type 'Bool': no string or number literal can stand for it}}
enum OfClass: Base { case a } // expected-error {{'OfClass' cannot have the raw type 'Base': no string or number literal can stand for it}}
struct Fake: Actor {} // expected-error {{'Fake' cannot conform to 'Actor', which is only for actors}}
class Faker: Actor {} // expected-error {{'Faker' cannot conform to 'Actor', which is only for actors}}
enum Nothing { case a() } // expected-error {{the case 'a' has no associated values, so it takes no parentheses}}
public class Shown: Base {} // expected-error {{the class 'Shown' is public, but its inheritance uses 'Base', which is internal}}
public protocol Loud: P {} // expected-error {{the protocol 'Loud' is public, but its inheritance uses 'P', which is internal}}
private typealias Quiet = Int
public enum Code: Quiet { case a } // expected-error {{the enum 'Code' is public, but its inheritance uses 'Quiet', which is fileprivate}}
extension Int: Equatable {} // expected-warning {{the library already makes 'Int' conform to 'Equatable'}}
class Conforming: P {}
class Child: Conforming, P {} // expected-error {{'Child' already conforms to 'P'}}
struct Cond<T> {}
protocol Q: P {}
extension Cond: Q where T: Q {} // expected-error {{'Cond<T>' conforms to 'Q' under conditions, so it has to state 'P' too}}
extension Box: Hashable where T: Hashable { func hash(into h: inout Hasher) {}; static func == (a: Box, b: Box) -> Bool { true } } // expected-error {{'Box<T>' conforms to 'Hashable' under conditions, so it has to state 'Equatable' too}}
extension Optional: Identifiable { public var id: Int { 0 } } // expected-warning {{the library may come to make 'Optional' conform to 'Identifiable' itself; write '@retroactive' to accept that}}
enum Hex: Int { case a = 0x10, b = 16, c = -1, d } // expected-error {{'b' has the same raw value as 'a'}}
class Sub: Array<Int> {} // expected-error {{the class 'Sub' cannot inherit from '[Int]'}}
struct Fn: () -> Void {} // expected-error {{the struct 'Fn' cannot inherit from '() -> Void'}}
enum Pairs: (Int, Int) { case a } // expected-error {{'Pairs' cannot have the raw type '(Int, Int)': no string or number literal can stand for it}}
