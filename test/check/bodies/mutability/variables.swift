// Which variables can change, and where a constant can get its first value.

func bindings(numbers: [Int], maybe: Int?, pointer: UnsafeMutablePointer<Int>, reader: UnsafePointer<Int>) {
    for number in numbers { number += 1 } // expected-error {{'number' is a 'let' constant}}
    for var number in numbers { number += 1; print(number) }
    if let maybe { maybe = 1 } // expected-error {{'maybe' is a 'let' constant}}
    numbers.forEach { $0 += 1 } // expected-error {{'$0' is a 'let' constant}}
    _ = numbers.reduce(into: 0) { $0 += $1 }
    _ = numbers.reduce(into: [Int]()) { all, next in all.append(next) }
    _ = numbers.reduce(0) { sum, next in sum += next; return sum } // expected-error {{'sum' is a 'let' constant}}
    var total = 0
    _ = { [total] in total = 1 } // expected-error {{'total' is captured as a constant}}
    _ = { total = 1 }
    pointer.pointee = 1
    pointer[1] = 1
    reader.pointee = 1 // expected-error {{'pointee' has no setter}}
}

func consumed(list: consuming [Int], other: borrowing [Int]) {
    list.append(1)
    other.append(1) // expected-error {{'other' is a 'let' constant}}
}

func later(flag: Bool) {
    let value: Int
    if flag { value = 1 } else { value = 2 }
    let pair: (Int, Int)
    pair.0 = 1
    pair.1 = 2
    let list: [Int]
    list = []
    list.append(1)
    let late: Int
    _ = { late = 1 } // expected-error {{'late' is a 'let' constant}}
    func inner() { late = 2 } // expected-error {{'late' is a 'let' constant}}
    print(value, pair)
}

struct Record {
    let name: String
    let kind = 1
    let tags: [String]
    init(other: Record) {
        name = ""
        self.tags = []
        tags.append("")
        kind = 2
        other.name = "" // expected-error {{'name' is a 'let' constant}}
        _ = { name = "" } // expected-error {{'name' is a 'let' constant}}
    }
    init() {
        self.init(other: Record())
        name = "" // expected-error {{'name' is a 'let' constant}}
    }
}

extension Record { init(name: String, n: Int) { self.name = name; tags = [] } }
class Base { let id: Int; var level = 0; init() { id = 1 }; convenience init(n: Int) { self.init(); id = n } } // expected-error {{'id' is a 'let' constant}}

class Derived: Base {
    override init() {
        super.init()
        id = 2 // expected-error {{'id' is a 'let' constant}}
        super.level = 1
    }
    init(copy: Derived) { self = copy } // expected-error {{'self' is a constant reference}}
    deinit { level = 0 }
}

let global: Int
global = 1
func setGlobal() { global = 2 } // expected-error {{'global' is a 'let' constant}}
protocol Stepper { func step() }
extension Stepper { func apply(by amount: Int) {} }

struct Walker: Stepper {
    let apply: (Int) -> Void
    init(apply: @escaping (Int) -> Void) { self.apply = apply }
    func step() {}
}
