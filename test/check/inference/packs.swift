func apply<each A, R>(_ body: (repeat each A) -> R, _ arguments: repeat each A) -> R { body(repeat each arguments) }
let sum = apply({ (a: Int, b: Int) in a + b }, 1, 2) // type: sum is Int
let joined = apply({ $0 + $1 }, "a", "b") // type: joined is String

func names<each T>(_ types: repeat (each T).Type) -> [String] {
  var all: [String] = []
  repeat all.append(String(describing: (each T).self))
  return all
}
let listed = names(Int.self, Bool.self) // type: listed is [String]

protocol Blank { init() }
extension Int: Blank {}
extension String: Blank {}
func blanks<each T: Blank>() -> (repeat each T) { (repeat (each T)()) }
let made: (Int, String) = blanks()

func wrapped<each T>(_ values: repeat each T) -> (repeat [each T]) { (repeat [each values]) }
func forward<each T>(_ values: repeat each T) -> (Int, repeat [each T]) { (1, repeat [each values]) }
let arrays = wrapped(1, "a") // type: arrays is ([Int], [String])
let single = wrapped(1) // type: single is [Int]
let longer = forward(true, 2.5) // type: longer is (Int, [Bool], [Double])

func count<each T>(_ values: repeat each T) -> Int { 0 }
func again<each T>(_ values: repeat each T) -> Int { count(0, repeat each values) }
func fromTuple<each T>(_ tuple: (repeat each T)) -> Int { count(repeat each tuple) }
let counted = fromTuple((1, "a")) // type: counted is Int

struct Row<each Cell> {
  var cells: (repeat each Cell)
  func adding<Next>(_ next: Next) -> Row<repeat each Cell, Next> { .init(cells: (repeat each cells, next)) }
}
let row = Row(cells: (1, "a")).adding(true) // type: row is Row<Int, String, Bool>

func whole<each T>(_ values: repeat each T) {
  print(values) // expected-error {{[pack-needs-each]}}
  print(each values) // expected-error {{the pack 'values' can only be used inside 'repeat'}}
}
