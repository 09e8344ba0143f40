// A use is rejected when a conformance or superclass requirement does not hold.
class Vehicle {}
class Bicycle: Vehicle {}
struct Rock {}
func rank<T: Comparable>(_ value: T) {}
func park<V: Vehicle>(_ vehicle: V) {}
rank(3)
park(Bicycle())
rank(Rock()) // expected-error {{function 'rank' needs 'Rock' to conform to 'Comparable'}}
park(Rock()) // expected-error {{function 'park' needs 'Rock' to inherit from 'Vehicle'}}
