// A type's generic parameter that no initialiser argument mentions has to come from context.
struct Tagged<Tag, Value> { init(_ value: Value) {} }
enum Metres {}
let explicit = Tagged<Metres, Int>(5) // type: explicit is Tagged<Metres, Int>
let annotated: Tagged<Metres, Double> = Tagged(5)
let partial = Tagged<Metres, _>("five") // type: partial is Tagged<Metres, String>
let unknown = Tagged(5) // expected-error {{nothing here determines the generic parameter 'Tag'}}
