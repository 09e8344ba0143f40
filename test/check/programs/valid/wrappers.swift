@propertyWrapper struct Clamped<V: Comparable> { private var v: V; let r: ClosedRange<V>
  init(wrappedValue: V, _ r: ClosedRange<V>) { self.r = r; v = wrappedValue }
  var wrappedValue: V { get { v } set { v = min(max(newValue, r.lowerBound), r.upperBound) } }
  var projectedValue: Bool { v == r.upperBound } }
@propertyWrapper final class Shared<V> { var wrappedValue: V; init(wrappedValue: V) { self.wrappedValue = wrappedValue }; var projectedValue: Shared { self } }
struct Mixer { @Clamped(0...11) var volume = 5; @Shared @Clamped(0...1) var pan: Double = 0.5; @Shared var name: String
  init(name: String) { self.name = name }
  func rename() { name = "x" } }
var m = Mixer(name: "a")
m.volume += 1
let top = m.$volume, box = m.$name // type: top is Bool
func local() -> Int { @Clamped(1...2) var x = 1; x += 1; return $x ? x : 0 }
