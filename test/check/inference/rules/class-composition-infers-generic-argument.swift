// A generic argument is inferred through the class part of a class-and-protocol composition.
protocol Named {}
class Crate<Content> {}
final class FruitCrate: Crate<String>, Named {}
func contents<T>(of crate: Crate<T> & Named) -> [T] { [] }
let erased: Crate<String> & Named = FruitCrate()
let fromErased = contents(of: erased) // type: fromErased is [String]
let fromConcrete = contents(of: FruitCrate()) // type: fromConcrete is [String]
