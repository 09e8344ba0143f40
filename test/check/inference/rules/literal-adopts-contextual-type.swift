// A literal takes the type its context asks for, provided that type can be written with such a literal.
let small: UInt8 = 200
let real: Float = 3
let letter: Character = "k"
let unique: Set = [1, 2]
let sum = small + 1 // type: sum is UInt8
let truncated: Int = 2.5 // expected-error {{'Double' does not convert to the declared type 'Int'}}
let spelled: String = 12 // expected-error {{'Int' does not convert to the declared type 'String'}}
let truthy: Bool = 1 // expected-error {{'Int' does not convert to the declared type 'Bool'}}
