// A line that starts with a dot or a spaced binary operator, or follows a trailing operator, continues the expression above.
let words = ["fig", "plum"] // type: words is [String]
let lengths = words // type: lengths is [Int]
    .map { $0.count }
    .filter { $0 > 3 }
let above = lengths.count // type: above is Bool
    > 1
let joined = words[0] + // type: joined is String
    words[1]
let choice = above // type: choice is Double
    ? 1.5
    : 2
