struct P: Hashable, Comparable { var x: Int; var y: Double; static func < (a: P, b: P) -> Bool { (a.x, a.y) < (b.x, b.y) } }
let ps = [P(x: 1, y: 2), P(x: 2, y: 3)] // type: ps is [P]
let a1 = ps.reduce(0) { $0 + $1.y } // type: a1 is Double
let a2 = ps.reduce(into: [:]) { $0[$1.x] = $1.y } // type: a2 is [Int: Double]
let a3 = ps.reduce([]) { $0 + [$1.x] } // type: a3 is [Int]
let a4 = ps.map(\.x).max() ?? .min // type: a4 is Int
let a5 = Dictionary(grouping: ps, by: \.x).mapValues(\.count).sorted { $0.key < $1.key }.map { "\($0): \($1)" } // type: a5 is [String]
let a6 = stride(from: 0, to: 1, by: 0.1).map { $0 * 2 } // type: a6 is [Double]
let a7 = (0..<10).lazy.filter { $0 % 2 == 0 }.map { $0 * $0 }.first { $0 > 3 } // type: a7 is Int?
let a8 = Array(repeating: Array(repeating: 0, count: 3), count: 3) // type: a8 is [[Int]]
let a9 = [[Int]](repeating: [], count: 3) // type: a9 is [[Int]]
let b1 = "abc".unicodeScalars.map { $0.value }.reduce(0, +) // type: b1 is UInt32
let b2 = String("abc".reversed()) // type: b2 is String
let b3 = "a,b".split(separator: ",").map(String.init) // type: b3 is [String]
let b4 = Set("abc").subtracting("b").sorted() // type: b4 is [Character]
let b5 = ps.max { $0.x < $1.x }?.y ?? 0 // type: b5 is Double
let b6 = zip(ps, ps.dropFirst()).allSatisfy(<) // type: b6 is Bool
let b7 = ps.enumerated().map { i, p in (i, p.y) } // type: b7 is [(Int, Double)]
let b8 = sequence(first: 1) { $0 < 100 ? $0 * 2 : nil } // type: b8 is UnfoldSequence<Int, (Int?, Bool)>
let b9 = sequence(state: (0, 1)) { (s: inout (Int, Int)) -> Int? in s = (s.1, s.0 + s.1); return s.0 }.prefix(5) // type: b9 is PrefixSequence<UnfoldSequence<Int, (Int, Int)>>
let c1 = Character(UnicodeScalar(65)) // type: c1 is Character
let c2 = UnicodeScalar(UInt32(65)).map(Character.init) // type: c2 is Character?
let c3 = "abc".first?.asciiValue.map { Int($0) - 97 } // type: c3 is Int?
let c4 = ps.compactMap { p -> Int? in if p.x > 1 { return nil }; return p.x } // type: c4 is [Int]
let c5 = ps.compactMap { p in // type: c5 is [Double]
  if p.x > 1 { return p.y }
  return nil
}
let c6 = ps.flatMap { p in (0..<p.x).map { ($0, p) } } // type: c6 is [(Int, P)]
let c7 = [1, 2, 3].reduce(1, *) // type: c7 is Int
let c8: [Double] = [1, 2].map { $0 / 2 }
let c9: Double = [1, 2].reduce(0, +)
let d1 = abs(-3) + max(1, 2, 3) - min(4, 5) // type: d1 is Int
let d2 = ps.indices.filter { ps[$0].x > 0 } // type: d2 is [Int]
let d3 = ps[1...].map { $0 } // type: d3 is [P]
let d4 = ps[..<1] + ps[1...] // type: d4 is ArraySlice<P>
let d5 = Array(ps[...]) // type: d5 is [P]
let d6 = String(repeating: "-", count: 3) + String(1) + "\(2)" // type: d6 is String
let d7 = Int("12", radix: 2).map { String($0, radix: 16, uppercase: true) } ?? "" // type: d7 is String
let d8 = (1...5).reversed().map { $0 } // type: d8 is [Int]
let d9: [Int] = (1...5).reversed()
var e1: [String: [Int]] = [:]
e1["a", default: []].append(1)
e1["b"]?.append(2)
e1["c"] = (e1["c"] ?? []) + [3]
let e2 = e1.values.joined().count // type: e2 is Int
let e3 = e1.flatMap { $0.value } // type: e3 is [Int]
let e4 = e1.keys.sorted().joined(separator: ", ") // type: e4 is String
let e5 = e1.first { $0.value.isEmpty }?.key // type: e5 is String?
let e6 = e1.merging(e1) { a, _ in a } // type: e6 is [String: [Int]]
let e7 = Dictionary(uniqueKeysWithValues: ps.enumerated().map { ($1, $0) }) // type: e7 is [P: Int]
let e8 = 1 << 3 | UInt8(2) // type: e8 is UInt8
let e9 = Double(3) / 2 * .pi // type: e9 is Double
let f1 = ps.isEmpty ? nil : ps[0] // type: f1 is P?
let f2 = [1: "a", 2: nil] // type: f2 is [Int: String?]
let f3 = [(1, 2.5), (2, 3)] // type: f3 is [(Int, Double)]
let f4 = [[1, 2], [3.5]] // type: f4 is [[Double]]
let f5 = ["a": [1], "b": []] // type: f5 is [String: [Int]]
let f6 = (ps.first?.x).map { $0 + 1 } // type: f6 is Int?
let f7 = try? ps.map { p throws -> Int in p.x } // type: f7 is [Int]?
let f8 = Result { try ps.map { p throws in p.x } }.map { $0.count } // type: f8 is Result<Int, any Error>
let f9 = ps.sorted(by: >).prefix(while: { $0.x > 0 }) // type: f9 is ArraySlice<P>
let g1 = "hello".prefix(2) + "x" // type: g1 is Substring
let g2 = "hello".dropFirst().uppercased() // type: g2 is String
let g3 = "hello".index(after: "hello".startIndex) // type: g3 is String.Index
let g4 = "hello".firstIndex(of: "l").map { "hello"[$0...] } // type: g4 is Substring?
let g5 = "hello".filter("aeiou".contains) // type: g5 is String
let g6 = "hello".map { String($0) }.joined() // type: g6 is String
let g7 = ("a"..."z").contains("b") // type: g7 is Bool
let g8 = "hello".utf8.map { $0 &+ 1 } // type: g8 is [UInt8]
let g9 = String(decoding: g8, as: UTF8.self) // type: g9 is String
let h1 = Int.random(in: 0..<10) // type: h1 is Int
let h2 = ps.shuffled().randomElement()! // type: h2 is P
let h3 = 10.isMultiple(of: 2) && 3.0.squareRoot() > 1 // type: h3 is Bool
let h4 = AnyIterator { ps.first } // type: h4 is AnyIterator<P>
let h5 = AnySequence(ps).map { $0.x } // type: h5 is [Int]
let h6 = repeatElement(0, count: 3) + [1] // type: h6 is [Int]
let h7 = ps.contains { $0 == P(x: 1, y: 1) } // type: h7 is Bool
let h8 = ps.lazy.map(\.x).reduce(0, +) // type: h8 is Int
let h9 = withUnsafePointer(to: 1) { $0.pointee } // type: h9 is Int
let i1 = ps.withUnsafeBufferPointer { b in b.count } // type: i1 is Int
let i2 = MemoryLayout<Int>.size * 8 // type: i2 is Int
let i3 = type(of: ps).init() // type: i3 is [P]
let i4 = ps.split(whereSeparator: { $0.x == 0 }).map(Array.init) // type: i4 is [[P]]
let i5 = [ps, ps].joined().map { $0 } // type: i5 is [P]
let i6 = Array([[1], [2]].joined(separator: [0])) // type: i6 is [Int]
let i7 = ps.reduce((0, 0.0)) { ($0.0 + $1.x, $0.1 + $1.y) } // type: i7 is (Int, Double)
let i8 = ps.reduce(into: Set<Int>()) { $0.insert($1.x) } // type: i8 is Set<Int>
let i9 = ps.reduce(into: [Int: Int]()) { counts, p in // type: i9 is [Int: Int]
  counts[p.x, default: 0] += 1
  print(p)
}
let j1 = ps.reduce(0) { total, p in // type: j1 is Int
  let z = p.x
  return total + z
}
let j2 = ps.reduce(into: []) { acc, p in // type: j2 is [Any]
  let z = p.x
  acc.append(z)
}
let j3 = { (a: Int) in { b in a + b } } // type: j3 is (Int) -> (Int) -> Int
let j4 = [1, 2, 3].map { -$0 } // type: j4 is [Int]
let j5 = [1, 2, 3].map { $0 * 2.0 } // type: j5 is [Double]
let j6 = ps.first.flatMap { Int(exactly: $0.y) } // type: j6 is Int?
let j7 = (0..<3).flatMap { i in (0..<3).compactMap { j in i == j ? nil : (i, j) } } // type: j7 is [(Int, Int)]
let j8 = ps.count > 1 ? "s" : "" // type: j8 is String
let j9 = ps.map { $0.x }.elementsEqual([1, 2]) // type: j9 is Bool
let k1 = ps.first?.x == 1 // type: k1 is Bool
let k2 = ps.first == nil || ps.last != ps.first // type: k2 is Bool
let k3 = [Int?]([1, nil]).compactMap { $0 } // type: k3 is [Int]
let k4 = 5.quotientAndRemainder(dividingBy: 2).quotient // type: k4 is Int
let k5 = UInt8(ascii: "a")...UInt8(ascii: "z") // type: k5 is ClosedRange<UInt8>
let k6 = k5.map { Character(UnicodeScalar($0)) } // type: k6 is [Character]
let k7 = Array(zip(1..., "abc")) // type: k7 is [(Int, Character)]
let k8 = ps.sorted { ($0.x, $1.y) < ($1.x, $0.y) } // type: k8 is [P]
let k9 = ps.lazy.compactMap { $0.x > 0 ? $0 : nil }.first // type: k9 is P?
let l1 = Float(1) / 3 + 1e-3 // type: l1 is Float
let l2 = ~0 as UInt // type: l2 is UInt
let l3 = ps.map { [$0.x: $0.y] } // type: l3 is [[Int: Double]]
let l4 = Optional(3).map { $0 + 1 } // type: l4 is Int?
let l5 = (a: 1, b: "x").b.count // type: l5 is Int
let l6: Set<Int> = Set([1, 2] + [3]).union([4])
let l7 = ps.reversed().first // type: l7 is P?
let l8 = ps.reversed().enumerated().map { $0.offset * $0.element.x } // type: l8 is [Int]
let l9 = "a b".split(separator: " ").compactMap { Int($0) } // type: l9 is [Int]
