// A static requirement is reached through a conforming type, never through the protocol's own name.
protocol Plugin { static func identifier() -> String }
struct Spell: Plugin { static func identifier() -> String { "spell" } }
let kind: any Plugin.Type = Spell.self
let concrete = Spell.identifier() // type: concrete is String
let dynamic = kind.identifier() // type: dynamic is String
let abstract = Plugin.identifier() // expected-error {{'identifier' needs a conforming type, and '(any Plugin).Type' is the protocol itself}}
