// Generic, operator, effectful and inherited witnesses.
protocol Summing { func add<S: Sequence>(_ values: S) where S.Element == Int }
struct Looser: Summing { func add<S: Sequence>(_ values: S) {} }
struct Opaque: Summing { func add(_ values: some Sequence<Int>) {} }
struct Tied: Summing { func add<S: Sequence, E>(_ values: S) where S.Element == E {} }
struct Stricter: Summing { func add<C: Collection>(_ values: C) {} } // expected-error {{'Stricter' does not meet the requirements of 'Summing'}}

protocol Addable {
    init()
    static func + (left: Self, right: Self) -> Self
}
extension Int: Addable {}
extension Array: Addable {}
extension Bool: Addable {} // expected-error {{'Bool' does not meet the requirements of 'Addable'}}
struct Offset: Addable { var x = 0 }
func + (left: Offset, right: Offset) -> Offset { left }

class Cage<Animal> {}
func == <Animal: Equatable>(left: Cage<Animal>, right: Cage<Animal>) -> Bool { true }
extension Cage: Equatable {} // expected-error {{'Cage<Animal>' does not meet the requirements of 'Equatable'}}

enum DiskError: Error { case full }
protocol Reader {
    func read() throws(DiskError)
    var size: Int { get async throws }
}
struct Memory: Reader {
    func read() {}
    var size: Int
}
struct Network: Reader { // expected-error {{'Network' does not meet the requirements of 'Reader'}}
    func read() throws {}
    var size: Int
}

protocol Outcome {
    static var unknown: Self { get }
    static func failure(code: Int) -> Self
}
enum Reply: Outcome { case unknown, failure(code: Int) }

protocol Located { var place: (x: Int, y: Int) { get } }
struct Unlabeled: Located { var place: (Int, Int) } // expected-error {{'Unlabeled' does not meet the requirements of 'Located'}}

protocol Startable { init() }
class Engine { init() {} }
final class Motor: Engine, Startable {}
class Turbine: Engine, Startable {} // expected-error {{'Turbine' can be subclassed, so for 'Startable' it needs 'init()' as a 'required' initializer}}

struct Wrapper<Value> { var value: Value }
protocol Counted { var count: Int { get } }
extension Wrapper where Value == Int { var count: Int { value } }
extension Wrapper: Counted {} // expected-error {{'Wrapper<Value>' does not meet the requirements of 'Counted'}}

@rethrows protocol Attempt { func get() throws }
extension Attempt { func run() rethrows {} }
