// A function that needs an escaping closure cannot stand in for one that accepts any closure.
func keeps(_ f: @escaping (Int) -> Int) {}
func calls(_ f: (Int) -> Int) {}
let inferred = keeps // type: inferred is (@escaping (Int) -> Int) -> Void
let relaxed: (@escaping (Int) -> Int) -> Void = calls
let strict: ((Int) -> Int) -> Void = keeps // expected-error {{'(@escaping (Int) -> Int) -> Void' does not convert to the declared type '((Int) -> Int) -> Void'}}
