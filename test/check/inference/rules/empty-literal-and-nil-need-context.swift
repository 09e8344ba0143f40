// An empty collection literal needs a type from its context.
let names: [String] = []
let joined = names + [] // type: joined is [String]
let made = [Int: Bool]() // type: made is [Int: Bool]
let either = Bool.random() ? [] : [1.5] // type: either is [Double]
let bareArray = [] // expected-error {{an empty collection needs a type}}
let bareDictionary = [:] // expected-error {{[empty-collection-needs-type]}}
