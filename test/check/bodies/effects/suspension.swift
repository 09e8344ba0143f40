// What suspends needs `await`, in code that is `async`.

struct Fault: Error {}
func risky() throws -> Int { 1 }
func slow() async -> Int { 1 }
func both() async throws -> Int { 1 }
func calm(_ f: @autoclosure () -> Int) {}
func eventually(_ f: @autoclosure () async throws -> Int) async rethrows {}
struct Source { var value: Int { get throws { 1 } }; subscript(i: Int) -> Int { get async { 1 } } }

func plain(source: Source) {
    _ = source[0] // expected-error {{an 'async' operation cannot stand in 'plain(source:)'}}
    _ = await source[0] // expected-error {{an 'async' operation cannot stand in 'plain(source:)'}}
    _ = await 1 // expected-error {{'await' cannot stand in 'plain(source:)'}}
    async let number = slow() // expected-error {{'async let' cannot stand in 'plain(source:)'}} expected-warning {{[unused-variable]}}
}

func waiting(source: Source, stream: AsyncStream<Int>, faulty: AsyncThrowingStream<Int, any Error>) async throws {
    _ = slow() // expected-error {{[missing-await]}}
    _ = try both() // expected-error {{[missing-await]}}
    _ = await both() // expected-error {{[missing-try]}}
    _ = await try both() // expected-warning {{'try' goes before 'await'}}
    _ = 1 + await slow() // expected-error {{'await' cannot follow '+'; put it before the whole expression}}
    print(1, // expected-error {{[missing-await]}}
        slow())
    let z =
        slow() + slow() // expected-error {{[missing-await]}}
    _ = z
    _ = source[0] // expected-error {{[missing-await]}}
    async let a = slow()
    async let b = both()
    async let c = try await both()
    _ = a // expected-error {{[missing-await]}}
    _ = await a
    _ = await b // expected-error {{[missing-try]}}
    _ = try await c
    for await _ in stream {}
    for await _ in faulty {} // expected-error {{[missing-try]}}
    for try await _ in faulty {}
    for try await _ in stream {}
    defer { _ = await slow() } // expected-error {{an 'async' operation cannot stand in a 'defer' block}}
    calm(await slow()) // expected-error {{an 'async' operation cannot stand in a synchronous autoclosure}}
    await eventually(slow()) // expected-error {{[missing-await]}}
    await eventually(await slow())
    _ = { slow() } // expected-error {{an 'async' operation cannot stand in a synchronous closure}}
    _ = await stream.first { $0 > 0 }
    _ = await faulty.first { $0 > 0 } // expected-error {{[missing-try]}}
    _ = await stream.contains(1)
    _ = await stream.reduce(0, +)
    var iterator = stream.makeAsyncIterator()
    _ = await iterator.next()
    let task = Task { 1 }
    _ = await task.value
    _ = Task { try risky() }.value // expected-error {{[missing-try]}} expected-error {{[missing-await]}}
    await withTaskGroup(of: Int.self) { group in for await _ in group {} }
}

func sync(stream: AsyncStream<Int>, faulty: AsyncThrowingStream<Int, any Error>) {
    for await _ in stream {} // expected-error {{an 'async' loop cannot stand in 'sync(stream:faulty:)'}}
}

func quiet(faulty: AsyncThrowingStream<Int, any Error>) async {
    for try await _ in faulty {} // expected-error {{'quiet(faulty:)' is not declared 'throws'}}
}

func generic<S: AsyncSequence>(s: S) async rethrows { for try await _ in s {} }

func branches(flag: Bool) async -> Int {
    await if flag { slow() } else { 0 } // expected-warning {{[needless-await]}} expected-warning {{this is 'async', so it needs an 'await' of its own}}
}
