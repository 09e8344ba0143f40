// Declarations clash when no use could tell them apart.
let limit = 1
let limit = "one" // expected-error {{[redeclaration]}}
struct Node {}
enum Node {} // expected-error {{[redeclaration]}}
func Node(id: Int) {} // expected-error {{'Node(id:)' is declared twice}}
var ready = true
func ready() {} // expected-error {{'ready()' is declared twice}}
var total = 0
func total(of values: [Int]) {}

typealias Count = Int
func send(_ text: String) {}
func send(_ message: String) throws {} // expected-error {{'send(_:)' is declared twice}}
func send(_ text: String) async {}
func send(text: String) {}
func send(_ text: String) -> Bool { true }
func send(_ count: Int) {}
func send(_ count: Count) {} // expected-error {{'send(_:)' is declared twice}}
func send(_ count: inout Int) {}
func send(_ counts: Int...) {}
func send(_ counts: [Int]) {}
func send(_ count: Int?) {}
func send(_ count: Int!) {} // expected-error {{'send(_:)' is declared twice}}
func run(_ job: () -> Void) {}
func run(_ job: @escaping () -> Void) {} // expected-error {{'run(_:)' is declared twice}}
func run(_ job: () throws -> Void) {}
func take(_ text: borrowing String) {}
func take(_ text: consuming String) {}
func token() -> some Equatable { 1 }
func token() -> some Equatable { 2 } // expected-error {{'token()' is declared twice}}

func pick<T: Collection>(_ items: T) {}
func pick<C>(_ items: C) where C: Collection & Sequence {} // expected-error {{'pick(_:)' is declared twice}}
func pick(_ items: some Sequence<Int>) {}
func pick<S: Sequence>(_ items: S) where S.Element == Int {} // expected-error {{'pick(_:)' is declared twice}}
func pick<T: Sendable>(_ item: T) {}
func pick<T>(_ item: T) {}

struct Box<Content> {
    var size: Int { 0 }
    static var size: Int { 0 }
    func open() {}
    mutating func open() {} // expected-error {{'open()' is declared twice}}
    init(size: Int) {}
    init?(size: Int) {} // expected-error {{'init(size:)' is declared twice}}
    subscript(index: Int) -> Int { 0 }
    subscript(offset: Int) -> String { "" }
}
extension Box { var size: String { "" } } // expected-error {{[redeclaration]}}
extension Box where Content: Hashable { var size: Int { 1 } }
extension Box where Content: Hashable & Equatable { var size: Int { 2 } } // expected-error {{[redeclaration]}}
extension Box<Int> { func sum() {} }
extension Box where Content == Int { func sum() {} } // expected-error {{'sum()' is declared twice}}

struct Point { var x = 0 }
extension Point { init(x: Int) { self.x = x } } // expected-error {{'init(x:)' is declared twice}}
extension Point { init() { x = 1 } } // expected-error {{'init()' is declared twice}}
@propertyWrapper struct Logged { var wrappedValue: Int }
struct Settings {
    @Logged var volume: Int
    var _volume: Int // expected-error {{[redeclaration]}}
}

enum Status {
    case active, paused, failed(code: Int)
    case active // expected-error {{[redeclaration]}}
    case pair(side: Int, side: Int) // expected-error {{[redeclaration]}}
    static var paused: Int { 0 } // expected-error {{[redeclaration]}}
    static func failed(code: Int) -> Status { .failed(code: 0) } // expected-error {{'failed(code:)' is declared twice}}
    var failed: Bool { false }
}
protocol Shape { func draw() }
extension Shape { func draw() {} }
extension Shape { func draw() {} } // expected-error {{'draw()' is declared twice}}

func twice(value: Int, value: Int) {} // expected-error {{[redeclaration]}}
func locals(input: Int?, pair: (Int, Int)) {
    guard let input else { return }
    let input = 2 // expected-error {{[redeclaration]}}
    func step() {}
    func step() {} // expected-error {{'step()' is declared twice}}
    switch pair { case (let side, let side): print(side, input) } // expected-error {{[redeclaration]}}
}
func caller() { send("once") as Void }
