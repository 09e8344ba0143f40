enum Shape { case dot, circle(radius: Int), square(side: Int) }

let shapes = [Shape.dot, .circle(radius: 1), .circle(radius: 20), .square(side: 2)]
let dots = shapes.filter { $0 is case .dot }
let small = shapes.filter { $0 is case .circle(0...9) || $0 is case .square(_) }
let ofRadius = [1, 2].map { shapes[1] is case .circle($0) }
if shapes[0] is case .dot, !(shapes[3] is case .dot) { print("only the first is a dot") }
print(dots.count, small.count, ofRadius)
