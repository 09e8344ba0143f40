// A literal becomes any type that conforms to the protocol for its kind.
struct Switch: ExpressibleByBooleanLiteral, ExpressibleByNilLiteral {
    init(booleanLiteral value: Bool) {}
    init(nilLiteral: ()) {}
}
struct Money: ExpressibleByIntegerLiteral, ExpressibleByFloatLiteral {
    init(integerLiteral value: UInt16) {}
    init(floatLiteral value: Float) {}
}
let switches = [true, nil, Switch(booleanLiteral: false)] // type: switches is [Switch]
let prices = ["tea": 2, "bun": 1.5 as Money] // type: prices is [String: Money]
let called = Money(3) // type: called is Money
let letter = Character("a") // type: letter is Character
let plain = (1, 1.0, "a", true, [1, 2.5], ["k": nil, "j": 1]) // type: plain is (Int, Double, String, Bool, [Double], [String: Int?])
