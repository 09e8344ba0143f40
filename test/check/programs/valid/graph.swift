protocol Graph { associatedtype Vertex: Hashable; associatedtype Edges: Sequence where Edges.Element == (to: Vertex, cost: Double); func edges(from: Vertex) -> Edges }
extension Graph { func distances(from s: Vertex) -> [Vertex: Double] {
  var d = [s: 0.0], open: Set = [s]
  while let v = open.min(by: { d[$0]! < d[$1]! }) { open.remove(v)
    for (w, c) in edges(from: v) where d[v]! + c < d[w] ?? .infinity { d[w] = d[v]! + c; open.insert(w) } }
  return d } }
struct Grid: Graph { struct P: Hashable { var x, y: Int }
  func edges(from p: P) -> [(to: P, cost: Double)] { [(0, 1), (1, 0)].map { (P(x: p.x + $0, y: p.y + $1), 1) }.filter { $0.to.x < 3 } } }
let far = Grid().distances(from: .init(x: 0, y: 0)).values.max() // type: far is Double?
