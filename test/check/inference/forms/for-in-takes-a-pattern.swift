// A for-in loop matches each element of a sequence against a pattern, with an optional where filter.
let stock = ["nut": 4, "bolt": 0] // type: stock is [String: Int]
for (name, count) in stock where count > 0 { // types: name is String; count is Int
    let line = (count, name) // type: line is (Int, String)
    print(line)
}
for case let value? in [1.5, nil] { // type: value is Double
    let half = value / 2 // type: half is Double
    print(half)
}
for var letter in "ab" { // type: letter is Character
    letter = "z"
    let copy = letter // type: copy is Character
    print(copy)
}
for small: UInt8 in [1, 2] { print(small) }
