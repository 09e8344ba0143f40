// A closure may use numbered parameters, bare names, or a full signature, and its body contributes to its type.
let names = ["b", "a"] // type: names is [String]
let numbered = names.sorted { $0 < $1 } // type: numbered is [String]
let named = names.map { name in name.count } // types: named is [Int]; name is String
let typed = { (n: Int, unit: String) -> String in "\(n)" + unit } // type: typed is (Int, String) -> String
let partly = { (n: Double) in n > 0 } // type: partly is (Double) -> Bool
let effects = { () async throws -> Int in 1 } // type: effects is () async throws -> Int
let longer = names.map { name in // types: longer is [(Int, String)]; name is String
    let size = name.count // type: size is Int
    return (size, name)
}
