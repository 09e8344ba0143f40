// Shapes that released libraries rely on.
class Stream<Element> {}
final class Replay<Source: Sequence>: Stream<Source.Element> {
  init(_ source: Source) {}
}
func replay(_ numbers: [Int]) -> Stream<Int> { Replay(numbers) }
func mismatch(_ words: [String]) -> Stream<Int> { Replay(words) } // expected-error {{'[String].Element' is 'String', where 'Int' is needed}}

protocol Column {}
protocol FastColumn {}
extension String: Column, FastColumn {}
struct Row {
  subscript<Value: Column>(index: Int) -> Value { fatalError() }
  subscript<Value: Column & FastColumn>(index: Int) -> Value { fatalError() }
}
let name: String = Row()[0]

func join<Parts: Sequence>(_ parts: Parts) -> Int where Parts.Element == Int { 0 }
func join<Parts: Collection>(_ parts: Parts) -> Int where Parts.Element == Int { 1 }
func joinLazily(_ words: some Sequence<String>) -> Int { join(words.lazy.map { $0.count }) }

typealias Steps<Bound: Strideable> = Range<Bound>
extension Range { func width() -> Int { 0 } }
extension Steps { func width() -> Bound.Stride { lowerBound.distance(to: upperBound) } }
extension Range { func isShort() -> Bool { true } }
extension Steps { func isShort() -> Bool { false } }

protocol Option { associatedtype Value }
struct Backlog: Option { typealias Value = Int32 }
extension Option where Self == Backlog { static var backlog: Backlog { Backlog() } }
func set<Kind: Option>(_ option: Kind, to value: Kind.Value) -> Kind.Value { value }
let backlog = set(.backlog, to: 256) // type: backlog is Int32

extension Sequence {
  func erased() -> [Element] { [] }
  func erased() -> [Element] where Self: Sendable { [] }
}
let erased = [1].erased() // type: erased is [Int]

private struct Secret {}
extension Array where Element == Secret {
  func firstSecret() -> Secret { self[0] }
}
