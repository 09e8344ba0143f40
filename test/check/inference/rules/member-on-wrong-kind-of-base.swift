// Instance properties need an instance and static members need the type.
struct Circle {
    static let unit = 1.0 // type: unit is Double
    static func make() -> Circle { Circle() }
    var radius = 2.0 // type: radius is Double
}
let circle = Circle.make() // type: circle is Circle
let unit = Circle.unit // type: unit is Double
let radius = circle.radius // type: radius is Double
let viaType = Circle.radius // expected-error {{'radius' needs an instance of 'Circle', and there is none here}}
let viaInstance = circle.unit // expected-error {{'unit' is a static member and cannot be used on a value of type 'Circle'}}
let another = circle.make() // expected-error {{'make' is a static member and cannot be used on a value of type 'Circle'}}
