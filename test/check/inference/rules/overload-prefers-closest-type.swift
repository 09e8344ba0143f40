// The overload whose parameter is the nearest supertype of the argument's static type wins.
class Media {}
class Audio: Media {}
class Podcast: Audio {}
func play(_ item: Media) -> Int { 0 }
func play(_ item: Audio) -> String { "" }
func play(_ item: Any) -> Bool { true }
let disguised: Media = Podcast()
let nearest = play(Podcast()) // type: nearest is String
let byStaticType = play(disguised) // type: byStaticType is Int
let lastResort = play(3.5) // type: lastResort is Bool
