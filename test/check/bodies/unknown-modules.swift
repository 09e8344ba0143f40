// What a module that we cannot see declares may throw, suspend, mutate or build, so none of that is reported.

import Unseen // expected-warning {{Martlet has no interface for 'Unseen'; what is not found is taken to come from there, and is not checked}}

func effects(client: Client) async throws {
    let reply: Int = try await client.send()
    print(reply)
    do { try connect() } catch {}
    try #require(true)
}

func changes(shape: Shape) {
    var copy = shape
    copy.grow()
    var count = 0
    adjust(&count)
    edit { $0 = 1 }
    shape.size = 1
}

func cases(mode: Mode) {
    switch mode { case .fast: break }
}

@Observed final class Model {
    func refresh() { draw() }
}

struct Screen: View {
    @State var taps = 0
    func tap() { taps += 1; draw() }
    var body: some View {
        1
        Stack { "a"; "b" }
    }
}

final class Controller: Base {
    var count = 0
    func start() { animate { count += 1 } }
}

@MainActor func draw() {}

func stillChecked(limit: Int) {
    limit += 1 // expected-error {{'limit' is a 'let' constant}}
}
