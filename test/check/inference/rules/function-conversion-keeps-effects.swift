// A function converts to a type with more effects, but cannot drop throws or async or change its parameter count.
func calm() -> Int { 0 }
func risky() throws -> Int { 0 }
func slow() async -> Int { 0 }
func accept(_ anything: Any) -> Int { 0 }
let widened: () async throws -> Int = calm
let noThrow: () -> Int = risky // expected-error {{'() throws -> Int' does not convert to '() -> Int', which lacks 'throws'}}
let noAsync: () -> Int = slow // expected-error {{'() async -> Int' does not convert to '() -> Int', which lacks 'async'}}
let noArgument: () -> Int = accept // expected-error {{'(Any) -> Int' does not convert to the declared type '() -> Int'}}
