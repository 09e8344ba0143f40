protocol Store { associatedtype Item: Hashable; var all: [Item] { get set }; mutating func add(_ i: Item); init() }
struct A: Store { let all: [Int] = []; func add(_ i: Int) {} } // expected-error {{'A' does not meet the requirements of 'Store'}}
struct NotHash {}
struct B: Store { var all: [NotHash] = []; func add(_ i: NotHash) {} } // expected-error {{'B' does not meet the requirements of 'Store'}}
class C: Store { var all = [1]; func add(_ i: Int) {} } // expected-error {{'C' can be subclassed, so for 'Store' it needs 'init()' as a 'required' initializer}}
struct D: Equatable { var f: () -> Void } // expected-error {{'D' does not meet the requirements of 'Equatable'}}
enum E: CaseIterable { case a(Int) } // expected-error {{'E' does not meet the requirements of 'CaseIterable'}}
