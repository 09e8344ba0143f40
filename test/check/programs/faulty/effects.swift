func load() async throws -> Int { 1 }
func a() async { _ = await load() } // expected-error {{calling 'load()' may throw, so it needs 'try'}}
func b() throws { _ = try load() } // expected-error {{an 'async' operation cannot stand in 'b()', which is synchronous}}
func c() async throws { let xs = [1].map { _ in try await load() }; print(xs) } // expected-error {{'(Int) async throws -> Int' does not convert to '(Int) throws -> Int', which lacks 'async'}}
func d(_ f: () throws -> Void) rethrows { throw CancellationError() } // expected-error {{'d(_:)' is declared 'rethrows', so it can only throw when one of its arguments has}}
var e: Int { try! load() } // expected-error {{an 'async' operation cannot stand in 'e', which is synchronous}}
func g() { defer { try h() }; print(1) } // expected-error {{an error may be thrown here, but none may leave a 'defer' block}}
func h() throws {}
