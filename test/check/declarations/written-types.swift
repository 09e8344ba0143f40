// What a written type may be, and where.
protocol Plain {}
protocol Feed<Entry> { associatedtype Entry; typealias Count = Int }
protocol Derived: Equatable {}
protocol Copying { func copy() -> Self }
protocol Merging { func merge(_ other: Self) }
struct Stack<Element> {}
class Base {}
class Other {}
typealias Alias = Feed
typealias Both = Feed & Plain
typealias Many = [Feed] // expected-error {{[existential-needs-any]}}
func a(_ x: Alias) {} // expected-error {{[existential-needs-any]}}
func b(_ x: Derived, _ y: Copying) {} // expected-error {{[existential-needs-any]}}
func c(_ x: Merging?) {} // expected-error {{[existential-needs-any]}}
func d(_ x: Feed & Plain) {} // expected-error {{[existential-needs-any]}}
func e(_ x: Feed.Type) {} // expected-error {{[existential-needs-any]}}
func f(_ x: any Feed.Type, _ y: Feed.Count) {}
func g(_ x: Feed.Entry) {} // expected-error {{the associated type 'Entry' needs a conforming type, and 'Feed' is the protocol itself}}
func h(_ x: Any) -> Bool { x is Feed } // expected-error {{[existential-needs-any]}}
func i(_ x: Feed<Int>) {} // expected-error {{[existential-needs-any]}}
func j(_ x: any Int) {} // expected-error {{'any' needs a protocol, and 'Int' is not one}}
func k(_ x: some Int) {} // expected-error {{'some' needs a protocol, and 'Int' is not one}}
func l(_ x: any Base) {} // expected-error {{'any' needs a protocol, and 'Base' is not one}}
func m(_ x: Int & Plain) {} // expected-error {{'&' joins protocols and a class, and 'Int' is neither}}
func n(_ x: Base & Other) {} // expected-error {{there can be one superclass, not both 'Base' and 'Other'}}
func o(_ x: Stack) {} // expected-error {{[generic-arguments-missing]}}
func p() -> Array { [] } // expected-error {{[generic-arguments-missing]}}
struct Holder { var items: Stack } // expected-error {{[generic-arguments-missing]}}
typealias Unbound = Stack
func q(_ x: _) {} // expected-error {{'_' needs an expression from which to infer the type}}
func r() -> [_] { [1] } // expected-error {{[misplaced-placeholder]}}
typealias Hidden = some Plain // expected-error {{'some' is only for the types of variables, parameters and results, outside protocols' results and function types' parameters}}
func s(_ make: (some Plain) -> Void) {} // expected-error {{[misplaced-opaque-type]}}
protocol Maker { func make() -> some Plain } // expected-error {{[misplaced-opaque-type]}}
var u: inout Int = 0 // expected-error {{'inout' is only for the type of a parameter}}
func v(_ x: [inout Int]) {} // expected-error {{[parameter-only]}}
func w(_ x: @autoclosure Int) {} // expected-error {{'@autoclosure' is only for function types, and 'Int' is not one}}
func x(_ x: @autoclosure (Int) -> Int) {} // expected-error {{an '@autoclosure' takes no parameters: it has to start with '()'}}
let y: @autoclosure () -> Int = { 1 } // expected-error {{'@autoclosure' is only for the type of a parameter that is neither 'inout' nor variadic}}
func z(_ x: @escaping (() -> Void)?) {} // expected-error {{'@escaping' is only for function types, and '(() -> Void)?' is not one}}
let single: (label: Int) = 1 // expected-error {{there are no tuples of one element; remove the label 'label'}}
let twice: (a: Int, a: Int) = (1, 2) // expected-error {{two elements of the tuple are labeled 'a'}}
let labelled: (value: Int) -> Void = { _ in } // expected-error {{the parameters of a function type have no labels; write '_' in place of 'value', or before it}}
let spread: (Int..., Int) = (1, 2) // expected-error {{'...' is only for the parameters of functions}}
let odd: @unheardOf () -> Void = {} // expected-error {{[unknown-attribute]}}
let sendable: @Sendable Int = 1 // expected-error {{'@Sendable' is only for function types, and 'Int' is not one}}
func fails() throws(Int) {} // expected-error {{'throws' needs 'Int' to conform to 'Error'}}
let keyed: [Stack<Int>: Int] = [:] // expected-error {{'Dictionary' needs 'Stack<Int>' to conform to 'Hashable'}}
let set: Set<[Stack<Int>]> = [] // expected-error {{'Set' needs 'Stack<Int>' to conform to 'Hashable'}}
let existential: Set<any Plain> = [] // expected-error {{'Set' needs 'any Plain' to conform to 'Hashable'}}
func member<T>(_ t: T.Element) {} // expected-error {{'T' has no member type 'Element'}}
func freeSelf() -> Self {} // expected-error {{[unknown-type]}}
let optional: any Plain? = nil // expected-error {{an optional 'any' type needs parentheses: '(any Plain)?'}}
let meta: Int.Protocol? = nil // expected-error {{'.Protocol' needs a protocol, and 'Int' is not one}}
let again: () rethrows -> Void = {} // expected-error {{[misplaced-rethrows]}}
func noThrower(_ x: Int) rethrows {} // expected-error {{'rethrows' needs a parameter that is a throwing function}}
struct Pair<A: Sequence, B: Sequence> where A.Element == B.Element {}
func pair(_ p: Pair<[Int], [String]>) {} // expected-error {{'Pair' needs 'Int' and 'String' to be the same type}}
struct Kennel<T: Base> {}
func kennel(_ k: Kennel<Other>) {} // expected-error {{'Kennel' needs 'Other' to inherit from 'Base'}}
extension Stack where Element: Hashable { struct Index {} }
func index(_ i: Stack<Base>.Index) {} // expected-error {{'Index' needs 'Base' to conform to 'Hashable'}}
struct Vault { private struct Key {} }
func key(_ k: Vault.Key) {} // expected-error {{'Key' is 'private' and cannot be used here}}
enum Payload { case unwrap(Int!), esc(@escaping () -> Void) } // expected-error {{'@escaping' is only for the type of a parameter that is neither 'inout' nor variadic}}
let cast = 1 as Int! // expected-error {{[misplaced-unwrapped-type]}}
var unset: some Plain // expected-error {{[missing-initial-value]}}
func borrow() -> borrowing Int { 1 } // expected-error {{[parameter-only]}}
struct Wrap<T> { var set: Set<T> } // expected-error {{'Set' needs 'T' to conform to 'Hashable'}}
let fn: (Int!) -> Int! = { $0 } // expected-error {{[misplaced-unwrapped-type]}} expected-error {{[misplaced-unwrapped-type]}}
let mt = Feed.self // expected-error {{[existential-needs-any]}}
func opt<T>(_ x: any T) {} // expected-error {{'any' needs a protocol, and 'T' is not one}}
func someopt() -> some Plain? { nil } // expected-error {{an optional 'some' type needs parentheses: '(some Plain)?'}} expected-error {{[cannot-infer]}}
class Open { func make() -> some Equatable { 1 } }
struct Outer<T> { struct Inner {} }
func inner(_ x: Outer.Inner) {} // expected-error {{[generic-arguments-missing]}}
typealias Left = Right // expected-error {{the type alias 'Left' is defined in terms of itself}}
typealias Right = Left
