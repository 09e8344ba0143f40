// Sendable conformances, and the isolation of witnesses and overrides.
class Buffer {}
struct Header: Sendable { var names: [String]; var run: @Sendable () -> Void }
struct Message: Sendable { var body: Buffer } // expected-warning {{'Message' is 'Sendable', but 'body' holds a 'Buffer', which is not}}
struct Parcel<Content>: Sendable { var content: Content } // expected-warning {{'Parcel' is 'Sendable', but 'content' holds a 'Content', which is not}}
enum Signal: Sendable { case data(Buffer) } // expected-warning {{'Signal' is 'Sendable', but 'data' holds a 'Buffer', which is not}}
struct Problem: Error { var buffer: Buffer }
protocol Shareable: Sendable {}
struct Note: Shareable { var buffer: Buffer } // expected-warning {{'Note' is 'Sendable', but 'buffer' holds a 'Buffer', which is not}}
class Extensible: Sendable {} // expected-warning {{the class 'Extensible' can only be '@unchecked Sendable': it is not final}}
final class Tally: Sendable { var count = 0 } // expected-warning {{'Tally' is 'Sendable', but its property 'count' can change}}
@MainActor class Screen: Sendable { var title = "" }
class Locked: @unchecked Sendable { var count = 0 }
class Relocked: Locked {} // expected-warning {{'Relocked' inherits '@unchecked Sendable', and should say so too}}

protocol Peeker { func peek() -> Int }
protocol Fetcher { func fetch() async -> Int }
actor Remote: Fetcher { func fetch() -> Int { 1 } }
actor Constant: Peeker { nonisolated func peek() -> Int { 2 } }
actor Guarded: Peeker { func peek() -> Int { 3 } } // expected-error {{the instance method 'peek()' is isolated to its actor, and the requirement of 'Peeker' is neither isolated nor 'async'}}
@MainActor class Panel: Peeker { func peek() -> Int { 4 } } // expected-warning {{the instance method 'peek()' is isolated to 'MainActor', and the requirement of 'Peeker' is neither isolated nor 'async'; Swift 6 forbids that}}
@MainActor struct Row: Identifiable { var id = 1 }
@MainActor protocol Drawing {}
actor Painter: Drawing {} // expected-error {{'Painter' cannot conform to 'Drawing', which is only for types that can be isolated to 'MainActor'}}

@globalActor actor Disk { static let shared = Disk() }
@globalActor class Loose { static let shared = Disk() } // expected-error {{as a global actor, the class 'Loose' has to be final}}
@Disk class Cache: Screen {} // expected-error {{the class 'Cache' is isolated to 'Disk', but what it inherits from is isolated to 'MainActor'}}
class Worker { func work() {} }
class Foreground: Worker { @MainActor override func work() {} } // expected-error {{the instance method 'work()' is isolated to 'MainActor', but what it inherits from is not isolated}}
