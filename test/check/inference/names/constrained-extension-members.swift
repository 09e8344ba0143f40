// A constrained extension may reuse a member name, and its version wins where the constraint holds.
struct Box<T> {
    var content: T
    var weight: Int { return 0 }
    func summary() -> String { return "box" }
    subscript(i: Int) -> Bool { return false }
}
extension Box where T == Int {
    var weight: Int { return content }
    func summary() -> Int { return content + 1 }
    subscript(i: Int) -> Double { return 0 }
}
let weight = Box(content: 1).weight // type: weight is Int
let general = Box(content: "s").summary() // type: general is String
let special = Box(content: 1).summary() // type: special is Int
let flag = Box(content: "s")[0] // type: flag is Bool
let ratio = Box(content: 1)[0] // type: ratio is Double
