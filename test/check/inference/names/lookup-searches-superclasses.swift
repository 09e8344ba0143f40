// Member lookup on a class also finds what its superclasses and their extensions declare.
class Vehicle {
    struct Plate { var text = "" } // type: text is String
    var wheels = 4 // type: wheels is Int
    static var registry = [String]() // type: registry is [String]
}
extension Vehicle { func honk() -> Character { return "!" } }
class Car: Vehicle {}
class Taxi: Car {
    func plate() -> Plate { return Plate() }
}
let cab = Taxi() // type: cab is Taxi
let wheels = cab.wheels // type: wheels is Int
let sound = cab.honk() // type: sound is Character
let known = Taxi.registry // type: known is [String]
let blank = Taxi.Plate() // type: blank is Vehicle.Plate
