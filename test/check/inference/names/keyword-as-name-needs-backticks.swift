// A keyword can name a declaration only in backticks, though it needs none as a label or after a dot.
enum Policy { case `default`, strict }
func search(for text: String, in place: String) -> Int { return 0 }
let `class` = Policy.default
let hits = search(for: "a", in: "b") // type: hits is Int
let same = `class` // type: same is Policy
struct Loop { func `repeat`() -> Bool { return true } }
let again = Loop().repeat() // type: again is Bool
