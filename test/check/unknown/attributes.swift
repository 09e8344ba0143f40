import Widgets // expected-warning {{no interface for 'Widgets'}}

struct Counter {
  @Binding var count: Int
  @Environment(\.dismiss) var dismiss
  @State private var isOn = false
  @Query var names: [String]
  let title: String

  func toggle() {
    isOn.toggle()
    count += 1
    print($count, _isOn.wrappedValue, dismiss)
    title = "other" // expected-error {{'title'}}
  }
}

func makeCounter(_ source: Counter) -> Counter { Counter(count: source.$count, title: "one") }

final class Settings {
  @Stored("volume") var volume: Double
  @Published var name = ""
  func watch() { $name.sink { print($0) } }
}
let settings: Settings = Settings()
let volume: String = settings.volume // expected-error {{'Double'}}

struct Form {
  @Binding var text: String
  @Injected var service: Int
  init(text: Binding<String>) { _text = text }
}

@Model
final class Trip {
  var name: String
  init(name: String) { self.name = name }
}
func identify(_ trip: Trip) -> some Hashable {
  print(trip.persistentID, Trip(backing: 1), Trip.Schema.self)
  trip.name = trip.name
  return trip
}

struct Generated {
  #members("first", "second")
}
let first = Generated().first
let address = #link("example")

@Layout func stack(_ isLong: Bool) -> some Drawable {
  Text("one")
  if isLong { Text("two") }
  for number in 1...3 { Text("\(number)") }
}

@Lines var lines: [String] {
  "one"
  "two"
}

struct Card: Drawable {
  var body: some Drawable {
    Text("title")
    Text("subtitle")
  }
}

struct Column<Content> {
  init(@Layout content: () -> Content) {}
}
let column = Column {
  Text("one")
  Text("two")
}

struct Script {
  init(@Lines _ lines: () -> [String]) {}
}
let script = Script {
  "one"
  "two"
}

func clamp(@Clamped _ value: Int) -> Int { value }
@Background func work() {}
func local() {
  @Dependency(\.clock) var clock
  @Shared var total: Int
  print(clock, total, $total)
}
