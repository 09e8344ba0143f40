// Where a type is expected, cases and methods with the same name are skipped.
struct Circle { var radius = 1.0 } // type: radius is Double
struct Brush {}
enum Figure {
    case Circle(Circle)
    case empty
}
struct Painter {
    func Brush(with other: Brush) -> Int { return 1 }
}
let figure = Figure.Circle(Circle()) // type: figure is Figure
let strokes = Painter().Brush(with: Brush()) // type: strokes is Int
