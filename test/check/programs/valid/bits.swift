struct Bits<Word: FixedWidthInteger & UnsignedInteger>: RandomAccessCollection, MutableCollection { var word: Word = 0
  var startIndex: Int { 0 }; var endIndex: Int { Word.bitWidth }
  subscript(i: Int) -> Bool { get { word >> i & 1 == 1 } set { if newValue { word |= 1 << i } else { word &= ~(1 << i) } } } }
var b = Bits<UInt8>(); b[2].toggle(); b.swapAt(0, 2); b.reverse()
let set = b.indices.filter { b[$0] }, half = b[..<4], text = String(b.map { $0 ? "1" : "0" }) // type: set is [Int]
func crc(_ d: some Sequence<UInt8>) -> UInt32 { ~d.reduce(~UInt32(0)) { c, x in (0..<8).reduce(c ^ UInt32(x)) { c, _ in c & 1 == 1 ? 0xEDB88320 ^ c >> 1 : c >> 1 } } }
