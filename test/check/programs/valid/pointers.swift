struct Buffer<T>: ~Copyable { private let p: UnsafeMutableBufferPointer<T>; private(set) var count = 0
  init(capacity: Int) { p = .allocate(capacity: capacity) }
  mutating func push(_ v: consuming T) { (p.baseAddress! + count).initialize(to: v); count += 1 }
  borrowing func with<R>(_ f: (UnsafeBufferPointer<T>) throws -> R) rethrows -> R { try f(UnsafeBufferPointer(rebasing: p[..<count])) }
  deinit { p.baseAddress?.deinitialize(count: count); p.deallocate() } }
func use() -> Int { var b = Buffer<Int>(capacity: 2); b.push(1); return b.with { $0.reduce(0, +) } }
var word: UInt32 = 1
let bytes = withUnsafeBytes(of: &word) { Array($0) } // type: bytes is [UInt8]
let back = bytes.withUnsafeBytes { $0.loadUnaligned(as: UInt32.self) } // type: back is UInt32
let squares = [Int](unsafeUninitializedCapacity: 2) { b, n in b[0] = 0; b[1] = 1; n = 2 } // type: squares is [Int]
