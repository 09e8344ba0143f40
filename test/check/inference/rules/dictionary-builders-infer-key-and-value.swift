// Dictionary initialisers and transforms infer their key and value types from sequences and closures.
let words = ["ant", "bee", "asp"] // type: words is [String]
let byLength = Dictionary(grouping: words) { $0.count } // type: byLength is [Int: [String]]
let byInitial = Dictionary(grouping: words, by: { $0.first }) // type: byInitial is [Character?: [String]]
let sizes = byLength.mapValues { $0.count } // type: sizes is [Int: Int]
let ranks = Dictionary(uniqueKeysWithValues: zip(words, 1...)) // type: ranks is [String: Int]
let counts = Dictionary(words.map { ($0, 1.0) }, uniquingKeysWith: +) // type: counts is [String: Double]
let ordered = ranks.sorted { $0.value < $1.value } // type: ordered is [(key: String, value: Int)]
let kept = ranks.filter { $0.value > 1 } // type: kept is [String: Int]
