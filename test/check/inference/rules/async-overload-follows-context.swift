// Of two overloads differing in async, synchronous code gets the synchronous one and async code the other.
func fetch() -> Int { 0 }
func fetch() async -> String { "" }
func blocking() -> Int {
    let value = fetch() // type: value is Int
    return value
}
func suspending() async -> String {
    let value = await fetch() // type: value is String
    return value
}
let syncClosure = { fetch() } // type: syncClosure is () -> Int
let asyncClosure = { await fetch() } // type: asyncClosure is () async -> String
