protocol Drawable {}
protocol Owned: Drawable, class {} // expected-error {{'class' is only for the first place after a protocol's colon}}
struct Nameless {
    let _ = 1 // expected-error {{a property needs a name, and this pattern has none}}
    subscript() -> Int { 1 }
    func `subscript`() -> Int { 2 }
}
let _: Int! = 1
typealias Pair = (first a: Int, Int) // expected-error {{an element of a tuple has one label at most}}
typealias Callback = @convention(pascal) () -> Void // expected-error {{there is no calling convention 'pascal'}}
postfix func ! (n: Int) -> Int { n } // expected-error {{[reserved-operator]}}

public class Shape {}
public class Color {}
public protocol Named {}
typealias NamedShape = Shape & Named
public class Circle: NamedShape {} // expected-error {{[exposes-hidden-type]}}
func both(_: Color & NamedShape) {} // expected-error {{[two-superclasses]}}

@available(macOS, introduced) // expected-error {{'introduced' needs a version}}
let _: Int
@available(*, deprecated, message) // expected-error {{'message' needs a string}}
func a() {}
@available(*, deprecated, renamed: "two words") // expected-error {{'two words' is not the name of a declaration}}
func b() {}
@available(*, deprecated, renamed: "getter:Shape.area(self:)")
@available(*, deprecated, renamed: "&+")
func c() {}
@available(macOS 12, deprecated: 13) // expected-error {{'deprecated' cannot follow a list of versions}}
func d() {}
@available(swift 5, macOS 12, *) // expected-error {{'swift' needs an attribute of its own}}
func e() {}
@inline
(__always) func f() {}

func captures(shape: Shape, count: Int) {
    _ = { [weak count] in count } // expected-error {{[reference-to-non-class]}}
    _ = { [shape, shape] in shape } // expected-error {{[redeclaration]}}
};
{ print("at once") }() // expected-error {{a top-level statement cannot start with a closure}}

struct Panel {
    @available // expected-error {{expected '(' on the line of '@available'}}
    (*, deprecated) // expected-error {{[unexpected-syntax]}}
    func draw() {}
}
@available(macOS, introduced: x) // expected-error {{[unexpected-syntax]}}
func g() {}
@available(macOS, introduced: -1) // expected-error {{[unexpected-syntax]}}
func h() {}

func lazily(_ value: @autoclosure(escaping) () -> Int) {} // expected-error {{[removed-syntax]}}
