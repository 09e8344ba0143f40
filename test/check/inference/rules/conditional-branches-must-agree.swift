// The two results of the conditional operator need a common type.
let ready = Bool.random() // type: ready is Bool
let count = 3 // type: count is Int
let name = "three" // type: name is String
let same = ready ? count : 0 // type: same is Int
let erased: Any = ready ? count : name
let clash = ready ? count : name // expected-error {{this side of the '? :' gives 'String' where 'Int' is needed}}
