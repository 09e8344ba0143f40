// Witnesses, associated types and derived conformances.
protocol Runner { func run() }
struct Mutates: Runner { mutating func run() {} } // expected-error {{'Mutates' does not meet the requirements of 'Runner'}}
struct Throws: Runner { func run() throws {} } // expected-error {{'Throws' does not meet the requirements of 'Runner'}}
struct Waits: Runner { func run() async {} } // expected-error {{'Waits' does not meet the requirements of 'Runner'}}
struct Static: Runner { static func run() {} } // expected-error {{'Static' does not meet the requirements of 'Runner'}}
struct Hidden: Runner { private func run() {} } // expected-error {{the instance method 'run()' has to be internal to meet a requirement of 'Runner'}}
struct Filed: Runner { fileprivate func run() {} } // expected-error {{the instance method 'run()' has to be internal to meet a requirement of 'Runner'}}
struct Padded: Runner { func run(times: Int = 1) {} } // expected-error {{'Padded' does not meet the requirements of 'Runner'}}
struct Valued: Runner { var run: () -> Void } // expected-error {{'Valued' does not meet the requirements of 'Runner'}}
public protocol Shown { var size: Int { get set }; init(x: Int) }
public struct Quiet: Shown { var size = 0 // expected-error {{the property 'size' has to be public to meet a requirement of 'Shown'}}
  public init(x: Int) {} }
public struct Guarded: Shown { public private(set) var size = 0 // expected-error {{the setter of the property 'size' has to be public to meet a requirement of 'Shown'}}
  public init(x: Int) {} }
public struct Failing: Shown { public var size = 0
  public init?(x: Int) {} } // expected-error {{an 'init?' cannot meet the requirement 'init(x:)', which does not fail}}
public struct Implicit: Shown { public var size = 0; public var x: Int } // expected-error {{'Implicit' does not meet the requirements of 'Shown'}}
protocol Sized { var size: Int { get } }
struct Late: Sized { lazy var size = 1 } // expected-error {{'Late' does not meet the requirements of 'Sized'}}
struct Narrow: Sized { var size: Int8 } // expected-error {{'Narrow' does not meet the requirements of 'Sized'}}
struct Unwrapped: Sized { var size: Int! } // expected-error {{'Unwrapped' does not meet the requirements of 'Sized'}}
protocol Store { associatedtype Item: Hashable; var item: Item { get } }
class Thing {}
struct Loose: Store { var item: Thing } // expected-error {{'Loose' does not meet the requirements of 'Store'}}
struct Aliased: Store { typealias Item = Thing; var item: Thing } // expected-error {{'Aliased' does not meet the requirements of 'Store'}}
public protocol PubStore { associatedtype Item }
public struct PS: PubStore { typealias Item = Int } // expected-error {{the type alias 'Item' has to be public to meet a requirement of 'PubStore'}}
protocol Paired { associatedtype A: Sequence where A.Element == Int }
struct Unpaired: Paired { typealias A = [String] } // expected-error {{'Unpaired' does not meet the requirements of 'Paired'}}
struct NoEq: Equatable { var thing: Thing } // expected-error {{'NoEq' does not meet the requirements of 'Equatable'}}
struct NoHash: Hashable { var thing: Thing } // expected-error {{'NoHash' does not meet the requirements of 'Hashable' and 'Equatable'}}
class NoDerive: Equatable {} // expected-error {{'NoDerive' does not meet the requirements of 'Equatable'}}
struct NoOrder: Comparable { var x: Int } // expected-error {{'NoOrder' does not meet the requirements of 'Comparable'}}
enum RawOrder: Int, Comparable { case a } // expected-error {{'RawOrder' does not meet the requirements of 'Comparable'}}
enum NoCases: CaseIterable { case a(Int) } // expected-error {{'NoCases' does not meet the requirements of 'CaseIterable'}}
struct NoCode: Codable { var thing: Thing } // expected-error {{'NoCode' does not meet the requirements of 'Decodable' and 'Encodable'}}
struct BadKeys: Codable { var a: Int; var b: Int // expected-error {{'BadKeys' does not meet the requirements of 'Decodable'}}
  enum CodingKeys: CodingKey { case a } }
struct ExtraKeys: Encodable { var a: Int // expected-error {{'ExtraKeys' does not meet the requirements of 'Encodable'}}
  enum CodingKeys: CodingKey { case a, z } }
struct Constant: Decodable { let a = 1 } // expected-warning {{'a' is a constant with a value already, so it is not decoded}}
struct Gen<T>: Equatable { var t: T } // expected-error {{'Gen<T>' does not meet the requirements of 'Equatable'}}
class Coded: Codable { var a = 1 }
class Later { var a = 1 }
extension Later: Decodable {} // expected-error {{'Later' does not meet the requirements of 'Decodable'}}
struct Seq: Sequence {} // expected-error {{'Seq' does not meet the requirements of 'Sequence'}}
struct Col: Collection { var startIndex: Int; var endIndex: Int } // expected-error {{'Col' does not meet the requirements of 'Collection' and 'Sequence'}}
protocol Maker { static func make() -> Self; var twin: Self { get }; func eat(_ other: Self) }
class Made: Maker { static func make() -> Made { Made() } // expected-error {{'Made' can be subclassed, so for 'Maker' the static method 'make()' has to give 'Self'}}
  var twin: Made { self } // expected-error {{'Made' can be subclassed, so for 'Maker' the property 'twin' has to give 'Self'}}
  func eat(_ other: Made) {} }
protocol Starter { init(a: Int) }
class Ext {}
extension Ext: Starter { convenience init(a: Int) { self.init() } } // expected-error {{'Ext' can be subclassed, so for 'Starter' it needs 'init(a:)' as a 'required' initializer}}
protocol Mapper { func map<T>(_ t: T) }
struct Picky: Mapper { func map<T: Equatable>(_ t: T) {} } // expected-error {{'Picky' does not meet the requirements of 'Mapper'}}
struct Fixed: Mapper { func map(_ t: Int) {} } // expected-error {{'Fixed' does not meet the requirements of 'Mapper'}}
protocol Q { func q() }
protocol D1 {}; protocol D2 {}
extension D1 { func q() {} }
extension D2 { func q() {} }
struct Torn: Q, D1, D2 {} // expected-error {{'Torn' does not meet the requirements of 'Q'}}
protocol Child: Runner { func play() }
struct Neither: Child {} // expected-error {{'Neither' does not meet the requirements of 'Child' and 'Runner'}}
struct Apart {}
extension Apart: Runner {} // expected-error {{'Apart' does not meet the requirements of 'Runner'}}
@MainActor class Screen: Runner { func run() {} } // expected-warning {{the instance method 'run()' is isolated to 'MainActor', and the requirement of 'Runner' is neither isolated nor 'async'}}
actor Act: Sized { var size = 1 } // expected-error {{the property 'size' is isolated to its actor, and the requirement of 'Sized' is neither isolated nor 'async'}}
actor Act2: Sized { let size = 1 }
protocol Retry { func go(_ f: () throws -> Void) rethrows }
struct Always: Retry { func go(_ f: () throws -> Void) throws {} } // expected-error {{'Always' does not meet the requirements of 'Retry'}}
protocol Esc { func go(_ f: () -> Void); func keep(_ f: @escaping () -> Void) }
struct Esc1: Esc { func go(_ f: @escaping () -> Void) {}; func keep(_ f: () -> Void) {} } // expected-error {{'Esc1' does not meet the requirements of 'Esc'}}
struct Esc2: Esc { func go(_ f: () -> Void) {}; func keep(_ f: () -> Void) {} }
struct HV: Hashable { var t: Thing; var hashValue: Int { 0 }; static func == (a: HV, b: HV) -> Bool { true } } // expected-warning {{'hashValue' is deprecated as the way to be 'Hashable'; give 'HV' a 'hash(into:)'}}
struct Opt: OptionSet { let rawValue: Int }
struct Add: AdditiveArithmetic { var x: Int } // expected-error {{'Add' does not meet the requirements of 'AdditiveArithmetic'}}
class Sendy: Error { var x = 1 }
struct Err: Error { var t: Thing }
enum Far { case a }
struct Cov: Prod { func make() -> Thing { Thing() } } // expected-error {{'Cov' does not meet the requirements of 'Prod'}}
protocol Prod { func make() -> AnyObject }
struct Lab: Starter { init(b: Int) {} } // expected-error {{the initializer 'init(b:)' has the wrong labels: 'Starter' requires 'init(a:)'}}
struct Lab2: Starter { var b: Int } // expected-error {{the initializer 'init(b:)' has the wrong labels: 'Starter' requires 'init(a:)'}}
protocol Sub { subscript(i: Int) -> Int { get set } }
struct RO: Sub { subscript(i: Int) -> Int { 0 } } // expected-error {{'RO' does not meet the requirements of 'Sub'}}
struct Dep: Runner { @available(*, deprecated) func run() {} }
final class SS: Thing, Sendable {} // expected-warning {{the class 'SS' can only be '@unchecked Sendable': it has a superclass}}
struct Fn: Sendable { var f: () -> Void } // expected-warning {{'Fn' is 'Sendable', but 'f' holds a '() -> Void', which is not}}
