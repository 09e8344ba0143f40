operator infix <+> { associativity left precedence 140 }
operator infix ** { associativity right precedence 155 }
operator prefix √ {}

func <+> (left : Point, right : Point) -> Point {
    return new Point(x: left.x + right.x, y: left.y + right.y)
}

func ** (base : Int, exponent : Int) -> Int {
    var result = 1
    for (var i = 0; i < exponent; ++i) {
        result *= base
    }
    return result
}

prefix func √ (value : Double) -> Double { return value.squareRoot() }

struct Point : Hashable, CustomStringConvertible {
    var x : Int
    var y : Int

    constructor(x : Int, y : Int) {
        self.x = x
        self.y = y
    }

    var description : String { return "(\(x), \(y))" }

    /// A selector: its name is in two pieces.
    func move(steps : Int) toward(side : Int) -> Point {
        return if side > 0 then self <+> new Point(x: steps, y: 0) else self
    }
}

func show(item : any protocol<Hashable, CustomStringConvertible>, line : Int = __LINE__) {
    print(__FILE__, line, __COLUMN__, item.description)
}

let start = new Point(x: 0, y: 2 * 2 ** 3)
let near = start.move(1) toward(2)
let far = near.move(100) // a long way
    : toward(-1)
show(item: far)

let sorted = [3, 1, 2].sorted {|x, y| x > y}
let even = sorted.filter({|x : Int| -> Bool return x | 1 != x})

var count = 0
for var i = 0, j = 9; i < j; i++, j-- {
    switch i {
    case 0:
    case 1: // both are too small
        continue
    case 2:
    default:
        count++
    }
}

let digits = '/[0-9]+/'
print(even, count, √2.0, "a1".contains(digits))
