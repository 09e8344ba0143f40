func f<T>(_ a: T, _ b: T) -> Bool { a == b } // expected-error {{no operator '==' takes 'T' and 'T'}}
func g<T: Sequence>(_ s: T) -> Int { s.count } // expected-error {{'((T.Element) throws(_) -> Bool) throws(_) -> Int' does not convert to the result type 'Int'}}
func h<T: Collection>(_ c: T) -> T.Element { c[0] } // expected-error {{'Int' does not convert to the parameter type 'T.Index'}}
struct Box<T: Hashable> { var v: T }
let b = Box(v: { 1 }) // expected-error {{struct 'Box' needs '() -> Int' to conform to 'Hashable'}}
let s: Set<[Any]> = [] // expected-error {{'Set' needs 'Any' to conform to 'Hashable'}}
func k<T>() -> T { 0 } // expected-error {{'Int' does not convert to the result type 'T'}}
extension Array where Element: Int {} // expected-error {{'Element' can be bound to a protocol or a class, not to 'Int'}}
