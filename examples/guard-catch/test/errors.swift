func load() throws -> Int { 1 }

func misspelt() {
    guard let x = try lood() catch { return } // expected-error {{[unknown-name]}}
}

func mistyped() -> String {
    guard let x = try load() catch { return "" }
    return x // expected-error {{'Int'}}
}
