// A tuple converts to another tuple type when each element converts, and labels may be added or dropped on the way.
class Base {}
class Derived: Base {}
let source = (3, "c", Derived()) // type: source is (Int, String, Derived)
let widened = source as (Int?, Any, Base) // type: widened is (Int?, Any, Base)
let labelled = source as (n: Int, s: String, d: Base?) // type: labelled is (n: Int, s: String, d: Base?)
let stripped = labelled as (Int, String, Base?) // type: stripped is (Int, String, Base?)
let nested = (source, true) as ((Any, String, Base), Bool?) // type: nested is ((Any, String, Base), Bool?)
