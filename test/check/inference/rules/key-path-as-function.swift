// A key path literal can stand in for a function from its root to its value.
struct Runner {
    var name: String
    var finished: Bool
    var time: Double?
}
let field = [Runner(name: "Ida", finished: true, time: 9.5)] // type: field is [Runner]
let names = field.map(\.name) // type: names is [String]
let done = field.filter(\.finished) // type: done is [Runner]
let times = field.compactMap(\.time) // type: times is [Double]
let lengths = field.map(\.name.count) // type: lengths is [Int]
