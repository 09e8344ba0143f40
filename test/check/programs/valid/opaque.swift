protocol Shape { func area() -> Double }
struct Dot: Shape { func area() -> Double { 0 } }; struct Both<A: Shape, B: Shape>: Shape { let a: A, b: B; func area() -> Double { a.area() + b.area() } }
extension Shape { func and(_ o: some Shape) -> some Shape { Both(a: self, b: o) } }
protocol Scene { associatedtype Body: Shape; var body: Body { get } }
struct Home: Scene { var body: some Shape { Dot().and(Dot()) } }
func evens(_ r: Range<Int>) -> some Collection<Int> { r.lazy.filter { $0 % 2 == 0 } }
let a = Home().body.area(), e = evens(0..<9), next = e.index(after: e.startIndex), x = e[next] // types: a is Double; e is some Collection<Int>
let shapes: [any Shape] = [Dot(), Home().body]; let total = shapes.map { $0.and(Dot()).area() }
