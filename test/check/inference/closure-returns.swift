// The first `return` decides a closure's result type, unless the context does.
func results(numbers: [Int]) {
  _ = numbers.map { n in
    if n < 0 { return 0 }
    return Double(n) // expected-error {{[type-mismatch]}}
  }
  let doubles: [Double] = numbers.map { n in
    if n < 0 { return 0 }
    return Double(n)
  }
  let optionals: [Int?] = Array(numbers.map { n in
    if n < 0 { return n }
    return nil
  }.reversed())
  let halves = numbers.compactMap { n in // type: halves is [Int]
    if n > 0 { return n / 2 }
    return nil
  }
  _ = { (text: String) in
    if let n = Int(text) { return n }
    return nil // expected-error {{[nil-not-allowed]}}
  }
  _ = numbers.compactMap { n in // expected-error {{[cannot-infer]}}
    guard n > 0 else { return nil }
    return n
  }
}

// A closure throws `any Error` unless it says otherwise, and so does a `do` block in one.
struct Jam: Error { let tray = 1 }
func feed() throws(Jam) {}
func retry(_ job: () throws(Jam) -> Void) {}
func typedThrows() {
  retry { try feed() } // expected-error {{Jam}}
  retry { () throws(Jam) in try feed() }
  retry { do { try feed() } catch { print(error.tray) } } // expected-error {{[unknown-member]}}
}
