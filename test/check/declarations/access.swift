// A declaration is no more visible than the types in its signature, and inlined code uses only what is exported.
private struct Secret {}
struct Plain {}
protocol Inner {}
enum Failure: Error { case lost }
typealias Count = Int

private func hide(_ secret: Secret) {}
func leak(_ secret: Secret) {} // expected-error {{the function 'leak(_:)' is internal, but its parameter uses 'Secret', which is fileprivate}}
let inferred = Secret() // expected-error {{the constant 'inferred' is internal, but its type uses 'Secret', which is fileprivate}}
public func publish() -> [Plain] { [] } // expected-error {{the function 'publish()' is public, but its result uses 'Plain', which is internal}}
public func fail() throws(Failure) {} // expected-error {{the function 'fail()' is public, but its thrown type uses 'Failure', which is internal}}
public func count(_ count: Count) {} // expected-error {{the function 'count(_:)' is public, but its parameter uses 'Count', which is internal}}
public func constrained<T: Inner>(_ value: T) {} // expected-error {{the function 'constrained(_:)' is public, but its constraint uses 'Inner', which is internal}}
public typealias Handler = (Plain) -> Void // expected-error {{the type alias 'Handler' is public, but its underlying type uses 'Plain', which is internal}}
public enum Event { case sent(Plain) } // expected-error {{the enum case 'sent(_:)' is public, but its associated value uses 'Plain', which is internal}}
public protocol Source { associatedtype Item: Inner } // expected-error {{the associated type 'Item' is public, but its constraint uses 'Inner', which is internal}}
public struct Conforming: Inner {}
public extension Plain { func shout() {} } // expected-error {{the extension of 'Plain' is public, but its extended type uses 'Plain', which is internal}}
extension Array where Element: Inner { public func shout() {} } // expected-error {{the instance method 'shout()' is public, but its extension uses 'Inner', which is internal}}
struct Internal { public func take(_ plain: Plain) {} }

struct Outer {
    private enum Kind { case only }
    private struct Detail { var kind: Kind }
    private let own = Kind.only
    fileprivate func describe(_ kind: Kind) {} // expected-error {{the instance method 'describe(_:)' is fileprivate, but its parameter uses 'Kind', which is private}}
    struct Open { var kind: Kind } // expected-error {{the property 'kind' is internal, but its type uses 'Kind', which is private}}
}
func peek(_ kind: Outer.Kind) {} // expected-error {{'Kind' is 'private' and cannot be used here}}

@propertyWrapper struct Logged { var wrappedValue: Int }
public struct Settings { @Logged public var volume: Int } // expected-error {{the property 'volume' is public, but its property wrapper uses 'Logged', which is internal}}

open class Control {
    required init() {} // expected-error {{a 'required' initializer has to be public, as subclasses of 'Control' can be}}
    public func draw() {}
}
public class Slider: Control { override func draw() {} } // expected-error {{the instance method 'draw()' cannot be an override: it is internal, and has to be public like the inherited one}}

let hiddenDefault = 1
@usableFromInline let sharedDefault = 2
public func pad(width: Int = hiddenDefault) {} // expected-error {{the constant 'hiddenDefault' is neither public nor '@usableFromInline', so a default argument cannot use it}}
@inlinable public func shared() -> Int { sharedDefault }
@inlinable public func hidden() -> Int { hiddenDefault } // expected-error {{the constant 'hiddenDefault' is neither public nor '@usableFromInline', so an '@inlinable' body cannot use it}}
@inlinable public func named() -> Any { Plain.self } // expected-error {{the struct 'Plain' is neither public nor '@usableFromInline', so an '@inlinable' body cannot use it}}
struct Local { @inlinable func fine() -> Int { hiddenDefault } }
