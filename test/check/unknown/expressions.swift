import Widgets // expected-warning {{no interface for 'Widgets'}}

struct Point: Hashable {
  var across = 0
  func moved(by distance: Int) -> Point { self }
}
struct Plain { var name = "" }

let joined = [1, 2] <> [3] |> shuffle
let negated = ∞5
let padded = "text".padded(to: 4) // type: padded is _
let sorted = [1, 2].sorted(using: .forward)
let isListed = [.flag, .option].contains(currentKind)
let fromProtocol = Point().checksum
let count = items.map { $0.size }.filter { $0 > 1 }.count
let table = [String: Size?]() // type: table is [String: _?]
let pairs = [(Size, Int)]()
let decoded = decode([String: Size].self)
func load<Value>(_ type: Value.Type) -> Value { fatalError() }
let sizes = load([Size].self) // type: sizes is [_]
let width = Widgets.defaultWidth
let selected: Widgets::Size = .zero

extension Plain {
  var label: String { name }
  func label(short: Bool) -> String { name }
}
let labels = [Plain()].map(\.label).joined(separator: ",") // type: labels is String

func write(_ descriptor: Int32, _ count: Int) -> Int { write(descriptor, UInt(count)) }

func slips(_ point: Point, _ plain: Plain, _ maybe: Plain?, _ numbers: [Int]) {
  print(point.acros) // expected-error {{[unknown-member]}}
  print(plain.size) // expected-error {{[unknown-member]}}
  print(point.moved(to: 1)) // expected-error {{'by:'}}
  print(Point.across) // expected-error {{[instance-member-on-type]}}
  print(maybe.name) // expected-error {{[member-of-optional]}}
  print(write("one", 1)) // expected-error {{'String'}}
  print(numbers.count + "one") // expected-error {{[operator-not-applicable]}}
  render(point.moved(by: "far")) // expected-error {{'String'}}
  numbers += more // expected-error {{'numbers'}}
  schedule { point.across = 1 } // expected-error {{'point'}}
}

final class Watcher {
  var count = 0
  func watch() { events.map { [weak self] in self.count } } // expected-error {{[member-of-optional]}}
}

func matches(_ state: State, _ error: any Error) -> Int {
  switch state {
  case .idle: return 0
  case .busy(let share) where share > 1: return 1
  case let .failed(_, code): return code
  }
}

func effects() async throws {
  try await fetch()
  do { try save() } catch let error as StoreError { print(error) } catch Failure.late { return }
}

func send(to stream: Channel) throws {}
func compute() async throws -> Int { 1 }

func tests(_ stream: Channel) async {
  assertThrows(try send(to: stream))
  #expect(try send(to: stream) == ())
  print(await Result { try await compute() })
  await withCheckedContinuation { continuation in
    print("waiting")
    lock.withValue { $0.store(continuation) }
  }
}

func forgetful(_ stream: Channel) throws {
  send(to: stream) // expected-error {{[missing-try]}}
}
