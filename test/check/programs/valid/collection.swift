struct Chunks<Base: Collection>: Collection { let base: Base; let size: Int
  struct Index: Comparable { fileprivate let at: Base.Index; static func < (a: Index, b: Index) -> Bool { a.at < b.at } }
  var startIndex: Index { Index(at: base.startIndex) }; var endIndex: Index { .init(at: base.endIndex) }
  func index(after i: Index) -> Index { Index(at: base.index(i.at, offsetBy: size, limitedBy: base.endIndex) ?? base.endIndex) }
  subscript(i: Index) -> Base.SubSequence { base[i.at..<index(after: i).at] } }
extension Collection { func chunks(_ n: Int) -> Chunks<Self> { Chunks(base: self, size: n) } }
let c = "abcd".chunks(2).map(String.init), d = [1, 2].chunks(1).dropFirst().first, e = Array((1...4).chunks(2).joined()) // type: c is [String]
