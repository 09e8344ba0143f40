// A parameter with a property wrapper is passed its wrapped value, or its projection under a $ label.
@propertyWrapper
struct Audited<Value> {
    var wrappedValue: Value
    var projectedValue: [Value] { [wrappedValue] }
    init(wrappedValue: Value) { self.wrappedValue = wrappedValue }
    init(projectedValue: [Value]) { wrappedValue = projectedValue[0] }
}
func pay(@Audited amount: Int) -> Bool { $amount.contains(amount) }
let byValue = pay(amount: 5) // type: byValue is Bool
let byProjection = pay($amount: [5, 6]) // type: byProjection is Bool
let plainReference = pay(amount:) // type: plainReference is (Int) -> Bool
let projectedReference = pay($amount:) // type: projectedReference is ([Int]) -> Bool
