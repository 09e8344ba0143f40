struct Tuple<each T> { let items: (repeat each T) }
func describe<each T: CustomStringConvertible>(_ v: repeat each T) -> [String] { var r: [String] = []; repeat r.append((each v).description); return r }
func apply<each A, R>(_ f: (repeat each A) -> R, _ a: repeat each A) -> R { f(repeat each a) }
func firsts<each C: Collection>(_ c: repeat each C) -> (repeat (each C).Element?) { (repeat (each c).first) }
let d = describe(1, "a", 2.5), f = firsts([1], "ab"), none = describe() // type: d is [String]
let sum = apply({ (a: Int, b: Int) in a + b }, 1, 2) // type: sum is Int
