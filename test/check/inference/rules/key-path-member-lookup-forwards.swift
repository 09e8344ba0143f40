// A key-path dynamic member subscript exposes the properties of the root type with their own types.
struct Planet {
    var name = "Mars" // type: name is String
    var moons = 2 // type: moons is Int
}
@dynamicMemberLookup
struct Tracked<Base> {
    var base: Base
    subscript<T>(dynamicMember path: WritableKeyPath<Base, T>) -> T {
        get { base[keyPath: path] }
        set { base[keyPath: path] = newValue }
    }
}
var tracked = Tracked(base: Planet()) // type: tracked is Tracked<Planet>
tracked.moons += 1
let name = tracked.name // type: name is String
let moons = tracked.moons // type: moons is Int
let letters = tracked.name.count // type: letters is Int
