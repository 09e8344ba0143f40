// Effects of asynchronous sequences, tasks, requirements and result builders.

@resultBuilder enum Lines {
    static func buildBlock(_ parts: String...) -> String { "" }
    static func buildOptional(_ part: String?) -> String { "" }
    static func buildEither(first: String) -> String { "" }
    static func buildEither(second: String) -> String { "" }
}

func page(@Lines _ body: () throws -> String) rethrows -> String { try body() }
func load() throws -> String { "" }

func built(flag: Bool) throws {
    _ = page { "a"; if flag { "b" }; let unused = 1; "c" } // expected-warning {{[unused-variable]}}
    _ = try page { try load(); "b" }
    _ = page { try load() } // expected-error {{[missing-try]}}
    _ = page { switch flag { case true: "a" } } // expected-error {{this 'switch' does not cover every value of 'Bool'}}
}

@Lines var footer: String { "a"; "b" }

struct Ticker: AsyncSequence, AsyncIteratorProtocol {
    typealias Element = Int
    mutating func next() async -> Int? { nil }
    func makeAsyncIterator() -> Ticker { self }
}

struct Flaky: AsyncSequence, AsyncIteratorProtocol {
    typealias Element = Int
    mutating func next() async throws -> Int? { nil }
    func makeAsyncIterator() -> Flaky { self }
}

func ticks() async throws {
    for await n in Ticker() { print(n) }
    for await n in Flaky() { print(n) } // expected-error {{[missing-try]}}
    for await n in Ticker().map({ $0 + 1 }) { print(n) }
    _ = await Ticker().reduce(0, +)
    _ = await Flaky().contains(1) // expected-error {{[missing-try]}}
    try await Task.sleep(nanoseconds: 1)
    await Task.yield()
    Task.sleep(nanoseconds: 1) // expected-error {{[missing-try]}} expected-error {{[missing-await]}}
    let value = try await withThrowingTaskGroup(of: Int.self) { group in
        group.addTask { 1 }
        var sum = 0
        for try await n in group { sum += n }
        return sum
    }
    let result = await Task { try load() }.result
    print(value, try result.get())
    _ = await withCheckedContinuation { (c: CheckedContinuation<Int, Never>) in c.resume(returning: 1) }
    let quiet: Result<Int, Never> = .success(1)
    print(quiet.get())
    _ = Result { try load() }
    _ = Result { load() } // expected-error {{[missing-try]}}
}

protocol Store { var all: [Int] { get async throws }; func save() throws; init(path: String) throws }
struct Memory: Store { var all: [Int] = []; func save() {}; init(path: String) {} }

func stores<S: Store>(s: S, m: Memory, any: any Store) async throws {
    m.save()
    s.save() // expected-error {{[missing-try]}}
    _ = try await s.all
    _ = await any.all // expected-error {{[missing-try]}}
    _ = try any.all.count // expected-error {{[missing-await]}}
    _ = S(path: "") // expected-error {{[missing-try]}}
    _ = m.all
    print("\(load())") // expected-error {{[missing-try]}}
    print(try "\(load())")
    let name = try? load() ?? load() // expected-warning {{'String' is never 'nil'}}
    _ = name ?? load() // expected-error {{[missing-try]}} expected-error {{[missing-try]}}
    _ = try name ?? load()
    if let text = try? load(), load().isEmpty { print(text) } // expected-error {{[missing-try]}}
    for line in load() { print(line) } // expected-error {{[missing-try]}}
    switch load() { default: break } // expected-error {{[missing-try]}}
    assert(load().isEmpty) // expected-error {{[missing-try]}}
    _ = try Optional(1).map { _ in try load() }
    _ = try [1].sorted { try load().isEmpty && $0 < $1 }
    _ = [1].lazy.map { _ in try? load() }
    try [1].forEach { _ in } // expected-warning {{nothing that this 'try' covers can throw}}
    _ = try withoutActuallyEscaping(load) { try $0() }
}
