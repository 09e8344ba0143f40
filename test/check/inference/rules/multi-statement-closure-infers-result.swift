// A closure with several statements takes its result type from its return statements.
let words = ["pear", "fig"] // type: words is [String]
let lengths = words.map { word in // types: lengths is [Int]; word is String
    let doubled = word + word // type: doubled is String
    return doubled.count
}
let sign = { (n: Int) in // type: sign is (Int) -> String
    if n < 0 { return "minus" }
    return "plus"
}
let noisy = { (n: Int) in // type: noisy is (Int) -> Void
    print(n)
    print(n + 1)
}
