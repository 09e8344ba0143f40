// A function converts to one that takes narrower parameters and returns a wider result.
class Vehicle {}
class Truck: Vehicle {}
func upgrade(_ v: Vehicle) -> Truck { Truck() }
func downgrade(_ t: Truck) -> Vehicle { t }
let same: (Vehicle) -> Truck = upgrade
let looser: (Truck) -> Vehicle = upgrade
let widerInput: (Vehicle) -> Vehicle = downgrade // expected-error {{'(Truck) -> Vehicle' does not convert to the declared type '(Vehicle) -> Vehicle'}}
let narrowerOutput: (Truck) -> Truck = downgrade // expected-error {{'(Truck) -> Vehicle' does not convert to the declared type '(Truck) -> Truck'}}
