// A nil beside non-optional values in a collection literal makes the element type optional.
let ages = [31, nil, 40] // type: ages is [Int?]
let leading = [nil, 2.5] // type: leading is [Double?]
let answers = ["q1": true, "q2": nil] // type: answers is [String: Bool?]
let word = "w" // type: word is String
let words = [word, nil] // type: words is [String?]
let nested = [[1, nil], [2]] // type: nested is [[Int?]]
