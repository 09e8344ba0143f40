// A lone generic parameter can be a tuple, but only when the caller writes one.
func boxed<T>(_ value: T) -> [T] { [value] }
let single = boxed(1) // type: single is [Int]
let pair = boxed((1, "one")) // type: pair is [(Int, String)]
let labelled = boxed((x: 1.5, y: true)) // type: labelled is [(x: Double, y: Bool)]
let spread = boxed(1, "one", false) // expected-error {{function 'boxed' has no parameters for the last 2 arguments}}
