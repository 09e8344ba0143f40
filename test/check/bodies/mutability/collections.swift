// Changes through the library's collections and pointers.

struct Matrix {
    private(set) var cells: [[Double]]
    subscript(r: Int, c: Int) -> Double {
        get { cells[r][c] }
        set { cells[r][c] = newValue }
    }
    var first: Double { _read { yield cells[0][0] } _modify { yield &cells[0][0] } }
    static func += (l: inout Matrix, r: Matrix) { l.cells += r.cells }
    static prefix func ++ (m: inout Matrix) { m[0, 0] += 1 }
    init?(rows: Int) { guard rows > 0 else { return nil }; cells = [] }
}

prefix operator ++
final class Node<T> { var value: T; var next: Node?; weak var previous: Node?; init(_ v: T) { value = v } }

func grid(m: Matrix, node: Node<[Int]>, table: [String: [Int]]) {
    var copy = m
    copy += m
    ++copy
    ++m // expected-error {{'m' is a 'let' constant}}
    m += copy // expected-error {{'m' is a 'let' constant}}
    copy.first = 1
    node.next?.value.append(1)
    node.next!.previous = node
    table["a"]?.append(1) // expected-error {{'table' is a 'let' constant}}
    table["a", default: []].append(1) // expected-error {{'table' is a 'let' constant}}
    var own = table
    own["a", default: []].append(1)
    own.values[own.startIndex].append(2)
    own.keys.first = nil // expected-error {{'first' has no setter}}
    own.count += 1 // expected-error {{'count' has no setter}}
    var text = "abc"
    text[text.startIndex] = "x" // expected-error {{'subscript(_:)' has no setter}}
    text.unicodeScalars.append("x")
    text.utf8.count = 1 // expected-error {{'count' has no setter}}
    var list = [3, 1]
    list[0...1].sort()
    list.last! += 1 // expected-error {{'last' has no setter}}
    list.sorted().reverse() // expected-error {{this '[Int]' is the result of a call}}
    list.first? = 2 // expected-error {{'first' has no setter}}
}

func generic<C: MutableCollection & RandomAccessCollection, R: RangeReplaceableCollection>(c: inout C, r: inout R, d: C) where C.Element == [Int] {
    c[c.startIndex].append(1)
    c[c.startIndex...].reverse()
    c.swapAt(c.startIndex, c.endIndex)
    r[r.startIndex] = r.first! // expected-error {{'subscript(_:)' has no setter}}
    d[d.startIndex] = [] // expected-error {{'d' is a 'let' constant}}
    var it = r.makeIterator()
    while let _ = it.next() {}
    let fixed = r.makeIterator()
    _ = fixed.next() // expected-error {{'fixed' is a 'let' constant}}
}

func buffers(b: UnsafeMutableBufferPointer<Int>, raw: UnsafeMutableRawBufferPointer, list: inout [Int]) {
    b[0] = 1
    b[0] += 1
    b.swapAt(0, 1)
    raw[0] = 1
    b.baseAddress!.pointee = 2
    (b.baseAddress! + 1).pointee = 2
    b[0..<1] = b[1..<2]
    b.sort() // expected-error {{'b' is a 'let' constant}}
    list.withUnsafeMutableBufferPointer { $0[0] = 1; $0.sort() }
    list.withUnsafeMutableBufferPointer { buffer in buffer.reverse() }
}
