// A single-expression closure may produce a value where a Void result is expected.
func later(_ work: () -> Void) -> Bool { true }
@discardableResult func save() -> Int { 1 }
var seen: Set<Int> = []
var queue = [1, 2] // type: queue is [Int]
let saved = later { save() } // type: saved is Bool
let drained = later { queue.removeFirst() } // type: drained is Bool
let action: (Int) -> Void = { seen.insert($0) }
let untyped = { save() } // type: untyped is () -> Int
