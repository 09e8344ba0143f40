// Where attributes may stand, and the members that some of them promise.
@unheardOf func a() {} // expected-error {{there is no attribute 'unheardOf'}}
@unheardOf var b = 1 // expected-error {{[unknown-attribute]}}
struct Plain {}
@Plain var c = 1 // expected-error {{'Plain' is no property wrapper, result builder or global actor}}
@Plain func d() {} // expected-error {{[type-is-no-attribute]}}
@discardableResult var e = 1 // expected-error {{'@discardableResult' means nothing on this variable}}
@escaping func f() {} // expected-error {{'@escaping' is only for types, not for declarations}}
@propertyWrapper func g() {} // expected-error {{'@propertyWrapper' means nothing on this function}}
@propertyWrapper protocol H {} // expected-error {{'@propertyWrapper' means nothing on this protocol}}
@inlinable struct I {} // expected-error {{'@inlinable' means nothing on this struct}}
@discardableResult @discardableResult func j() -> Int { 1 } // expected-error {{'@discardableResult' is written twice}}
@discardableResult func k() {} // expected-warning {{'@discardableResult' is not needed on a function that returns nothing}}
@objc class L {} // expected-error {{Martlet cannot check '@objc', which needs Objective-C}}
@frozen class M {} // expected-error {{'@frozen' means nothing on this class}}
@resultBuilder struct NoBlock {} // expected-error {{to be a '@resultBuilder', 'NoBlock' needs a static method 'buildBlock', or 'buildPartialBlock(first:)' and 'buildPartialBlock(accumulated:next:)'}}
@resultBuilder struct Inst { func buildBlock(_ x: Int) -> Int { x } } // expected-error {{to be a '@resultBuilder', 'Inst' needs a static method 'buildBlock', or 'buildPartialBlock(first:)' and 'buildPartialBlock(accumulated:next:)'}}
@resultBuilder struct Sum { static func buildBlock(_ x: Int...) -> Int { 0 } }
@Sum struct N {} // expected-error {{'@Sum' is only for functions, properties, subscripts and parameters}}
func o(@Sum x: Int) {} // expected-error {{'@Sum' is only for parameters of function type}}
@globalActor struct NoShared {} // expected-error {{'NoShared' does not meet the requirements of 'GlobalActor'}}
@globalActor struct BadShared { static let shared = 1 } // expected-error {{'BadShared' does not meet the requirements of 'GlobalActor'}}
@globalActor actor Queue { static let shared = Queue() }
@MainActor @Queue func p() {} // expected-error {{the function 'p()' cannot be 'MainActor' and 'Queue' at once}}
@MainActor actor Q {} // expected-error {{the actor 'Q' cannot belong to a global actor}}
@MainActor nonisolated func r() {} // expected-error {{the function 'r()' cannot be 'MainActor' and 'nonisolated' at once}}
@dynamicCallable struct S {} // expected-error {{to be a '@dynamicCallable', 'S' needs a method 'dynamicallyCall(withArguments:)' or 'dynamicallyCall(withKeywordArguments:)'}}
@propertyWrapper struct W<T> { var wrappedValue: T }
@propertyWrapper struct Stat { static var wrappedValue = 1 } // expected-error {{to be a '@propertyWrapper', 'Stat' needs an instance property 'wrappedValue'}}
@propertyWrapper struct BadInit { var wrappedValue: Int; init(wrappedValue: String) { self.wrappedValue = 0 } } // expected-error {{'init(wrappedValue:)' takes 'String', but the type of 'wrappedValue' is 'Int'}}
@propertyWrapper struct FailInit { var wrappedValue: Int; init?(wrappedValue: Int) { return nil } } // expected-error {{a property wrapper's 'init(wrappedValue:)' cannot be failable}}
@propertyWrapper public struct Quiet { public var wrappedValue: Int; var projectedValue: Int // expected-error {{the property 'projectedValue' has to be public, like the property wrapper 'Quiet'}}
  init(wrappedValue: Int) { fatalError() } } // expected-error {{the initializer 'init(wrappedValue:)' has to be public, like the property wrapper 'Quiet'}}
struct Uses {
    @W let a = 1 // expected-error {{'@W' is only for a 'var', not a 'let'}}
    @W var b: Int { 1 } // expected-error {{'@W' is only for stored variables, and 'b' is computed}}
    @W lazy var c = 1 // expected-error {{'@W' is only for plainly stored variables, and 'c' is 'lazy'}}
    @W weak var d: L? // expected-error {{'@W' is only for plainly stored variables, and 'd' is 'weak'}}
    @W var (e, f) = (1, 2) // expected-error {{'@W' is only for a single variable}}
    @W func g() {} // expected-error {{'@W' is only for variables and parameters}}
}
protocol T { @W var a: Int { get } } // expected-error {{'@W' is only for stored variables, and 'a' is a requirement}}
extension Uses { @W var h = 1 } // expected-error {{the property 'h' cannot be stored in an extension}}
@W var top = 1 // expected-error {{'@W' is only for properties and local variables, not for top-level code}}
@available(*, unavailable) extension Plain {}
@main struct App {} // expected-error {{to be a '@main', 'App' needs a static method 'main()'}}
@usableFromInline public func ufi() {} // expected-error {{'@usableFromInline' is only for internal and package declarations}}
@inlinable private func inl() {} // expected-error {{'@inlinable' is only for declarations that are at least internal}}
@Sendable var sv = 1 // expected-error {{'@Sendable' means nothing on this variable}}
@testable func tf() {} // expected-error {{'@testable' means nothing on this function}}
func iso(a: isolated Int) {} // expected-error {{an 'isolated' parameter needs 'Int' to conform to 'Actor'}}
actor AA { nonisolated var x = 1 } // expected-error {{'nonisolated' is only for constants and computed properties}}
@MainActor typealias TA = Int // expected-error {{the type alias 'TA' cannot belong to a global actor}}
@inline(__always) struct IA {} // expected-error {{'@inline' means nothing on this struct}}
