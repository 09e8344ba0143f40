// After an unlabelled first trailing closure, further ones follow with their labels and match parameters from left to right.
func attempt<A, B>(tries: Int = 1, body: () -> A, cleanup: () -> Void = {}, report: (A) -> B) -> (A, B) {
    let a = body() // type: a is A
    return (a, report(a))
}
let short = attempt { 1 } report: { $0 > 0 } // type: short is (Int, Bool)
let long = attempt(tries: 2) { // type: long is (String, Int)
    "text"
} cleanup: {
    print("done")
} report: { text in // type: text is String
    text.count
}
