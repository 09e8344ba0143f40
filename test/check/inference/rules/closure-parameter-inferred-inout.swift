// A closure parameter is inferred to be inout from the generic function type it is passed as.
func edited<T>(_ value: T, _ change: (inout T) -> Void) -> T {
    var copy = value // type: copy is T
    change(&copy)
    return copy
}
let bumped = edited(1) { $0 += 1 } // type: bumped is Int
let longer = edited(["a"]) { list in list.append("b") } // types: longer is [String]; list is [String]
let flipped = edited((on: true, level: 0.5)) { $0.on.toggle() } // type: flipped is (on: Bool, level: Double)
let reset = edited("text") { (s: inout String) in s = "" } // type: reset is String
