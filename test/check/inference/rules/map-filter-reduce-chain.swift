// Element types flow from each step of a map, filter and reduce chain into the next.
let words = ["apple", "fig", "cherry"] // type: words is [String]
let lengths = words.map { $0.count } // type: lengths is [Int]
let long = words.filter { $0.count > 3 }.map { $0.uppercased() } // type: long is [String]
let total = words.map { $0.count }.filter { $0 % 2 == 1 }.reduce(0, +) // type: total is Int
let mean = lengths.map(Double.init).reduce(0, +) / 3 // type: mean is Double
let initials = words.compactMap { $0.first } // type: initials is [Character]
let line = lengths.sorted(by: >).map { String($0) }.joined(separator: ",") // type: line is String
let tally = words.reduce(into: [Int: Int]()) { $0[$1.count, default: 0] += 1 } // type: tally is [Int: Int]
