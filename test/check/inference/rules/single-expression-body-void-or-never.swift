// A single-expression closure may drop its value for a Void result, and a Never call fits any result.
func perform(_ action: () -> Void) -> Bool { true }
func produce(_ make: () -> String) -> String { make() }
var stack = [1, 2, 3] // type: stack is [Int]
let popped = perform { stack.removeLast() } // type: popped is Bool
let text = produce { fatalError("unfinished") } // type: text is String
let stop = { fatalError() } // type: stop is () -> Never
