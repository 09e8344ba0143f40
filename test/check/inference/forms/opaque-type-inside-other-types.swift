// An opaque type may appear inside an optional, array, tuple or generic result.
struct Wrap<T> { var inner: T }
func maybe() -> (some Collection<Int>)? { [1] }
func many() -> [some BinaryInteger] { [1, 2] }
func both() -> (some StringProtocol, some Equatable) { ("a", 2.5) }
func wrapped() -> Wrap<some Sequence<Character>> { Wrap(inner: "abc") }
let head = maybe()?.first // type: head is Int?
let total = Int(many()[0] + many()[1]) // type: total is Int
let length = both().0.count // type: length is Int
let letters = Array(wrapped().inner) // type: letters is [Character]
