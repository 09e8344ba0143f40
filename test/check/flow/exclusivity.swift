struct Point {
    var x = 0, y = 0
    var sum: Int { get { x + y } set { x = newValue } }
    mutating func update(_ change: () -> Int) { x = change() }
    mutating func swapAxes() { swap(&x, &y) }
}
final class Sealed { var items = [1, 2] }
class Open { var items = [1, 2] }
func change(_ value: inout Int, _ job: () -> Void) {}
func changeLater(_ value: inout Int, _ job: @escaping () -> Void) {}

func arguments(_ i: Int, _ j: Int, sealed: Sealed, open: Open) {
    var row = [1, 2], point = Point(), pair = (1, 2)
    swap(&row[i], &row[j]) // expected-error {{changing 'row' needs exclusive access, but another access overlaps this one}}
    swap(&point.x, &point.y)
    swap(&pair.0, &pair.1)
    swap(&point.x, &point.sum) // expected-error {{[overlapping-access]}}
    swap(&sealed.items[0], &sealed.items[1]) // expected-error {{changing 'sealed.items'}}
    swap(&open.items[0], &open.items[1])
    row.append(row.count)
    row[0] += row[1]
}
func closures() {
    var point = Point(), row = [2, 1]
    change(&point.x) { point.y = 1 }
    change(&point.x) { print(point) } // expected-error {{[overlapping-access]}}
    changeLater(&point.x) { print(point) }
    point.update { point.y } // expected-error {{[overlapping-access]}}
    point.update { [point] in point.y }
    row.removeAll { $0 == row[0] } // expected-error {{[overlapping-access]}}
    row.forEach { row.append($0) }
}
var origin: Point { get { Point() } set {} }
func writebacks() {
    swap(&origin.x, &origin.y) // expected-error {{an earlier argument also writes to 'origin', so one of the changes would be lost}}
}

func throughPointer(_ pointer: UnsafeMutablePointer<Point>) {
    swap(&pointer.pointee.x, &pointer.pointee.y)
    swap(&pointer[0].x, &pointer[0].y)
}

struct Shelf {
    var limit = 1
    var items = [1, 2] { didSet { print(items) } }
    init() { items.removeAll { $0 > limit } }
    mutating func trim() { items.removeAll { $0 > limit } } // expected-error {{[overlapping-access]}}
}
