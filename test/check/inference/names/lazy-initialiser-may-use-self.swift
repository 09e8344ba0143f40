// The initial value of a lazy property may use self and instance members, written out or implied.
final class Canvas {
    var width = 3 // type: width is Int
    var height = 2.5 // type: height is Double
    func caption() -> String { return "canvas" }
    lazy var area = Double(width) * self.height // type: area is Double
    lazy var title = caption() // type: title is String
    lazy var row: [Int] = { Array(repeating: 0, count: width) }()
}
let canvas = Canvas() // type: canvas is Canvas
let area = canvas.area // type: area is Double
let title = canvas.title // type: title is String
