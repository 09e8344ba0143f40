// Any parameter with a default may be left out of a call, wherever it stands in the list.
func frame(_ title: String = "", width: Int, height: Int = 10, dark: Bool = false) -> [Int] { [] }
struct Grid {
    init(side: Double = .pi) {}
    subscript(row: Int, column: Int = 0) -> Character { "x" }
}
enum Fill { case solid(alpha: Double = 1) }
func log(file: String = #fileID, line: UInt = #line, name: StaticString = #function) -> UInt { line }
let least = frame(width: 1) // type: least is [Int]
let skipping = frame("t", width: 1, dark: true) // type: skipping is [Int]
let cell = Grid()[2] // type: cell is Character
let fill = Fill.solid() // type: fill is Fill
let place = log() // type: place is UInt
let function = frame // type: function is (String, Int, Int, Bool) -> [Int]
