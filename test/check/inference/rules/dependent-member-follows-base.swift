// A result written as an associated type of a generic parameter is resolved once that parameter is known.
func head<S: Sequence>(_ items: S) -> S.Iterator.Element? { items.first { _ in true } }
func start<C: Collection>(_ items: C) -> C.Index { items.startIndex }
func inner<C: Collection>(_ rows: C) -> C.Element.Element? where C.Element: Collection { rows.first?.first }
let number = head([4, 5])
let letter = head("abc") // type: letter is Character?
let entry = head(["k": 1.5]) // type: entry is (key: String, value: Double)?
let position = start("abc") // type: position is String.Index
let cell = inner([[true]]) // type: cell is Bool?
