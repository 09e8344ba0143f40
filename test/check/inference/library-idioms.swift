typealias Names = (plain: String, prefixed: String)
let names = Names(plain: "a", prefixed: "b") // type: names is (plain: String, prefixed: String)

struct Basic {}
struct Router<Context> { init(context: Context.Type = Basic.self) {} }
let router = Router(), custom = Router(context: Int.self) // types: router is Router<Basic>; custom is Router<Int>

func isEqual(_ left: Any, _ right: Any) -> Bool {
  func open<T>(_: T.Type) -> Bool { right is T }
  return _openExistential(type(of: left), do: open)
}

func idioms(info: [String: (planes: [Int], names: Set<String>)], text: String) {
  let found = info["a"] ?? ([], []) // type: found is (planes: [Int], names: Set<String>)
  if let parts = .some(text.split(separator: ".")) { print(parts, found) } // type: parts is [Substring]
  var first, second: String!
  (first, second) = (text, text)
  print(first.count, second.count)
}

func bracket<A, B>(acquire: A, use: (A) -> B) -> B { use(acquire) }
let withoutParameter = bracket(acquire: (), use: { 1 }) // type: withoutParameter is Int

func lend(_ operation: () async throws -> Int) async throws -> Int {
  try await withoutActuallyEscaping(operation) { operation in try await operation() }
}

struct Mapped<Base: AsyncIteratorProtocol> {
  var base: Base
  let transform: (Base.Failure) async -> any Error
  mutating func next(isolation actor: isolated (any Actor)?) async throws -> Base.Element? {
    do { return try await base.next(isolation: actor) } catch { throw await transform(error) }
  }
}

// These go through a key path or a chain of members that a protocol's extension declares.
@dynamicMemberLookup struct Lens<Value> { subscript<Part>(dynamicMember path: KeyPath<Value, Part>) -> Lens<Part> { Lens<Part>() } }
let element = Lens<[String]>()[0] // type: element is Lens<String>
protocol Style {}
struct Plain: Style { var bold: Bold { Bold() }; func padded(_ width: Int) -> Plain { self } }
struct Bold: Style {}
extension Style where Self == Plain { static var plain: Plain { Plain() } }
func apply<S: Style>(_ style: S) -> S { style }
let chained = apply(.plain.padded(1).bold) // type: chained is Bold
