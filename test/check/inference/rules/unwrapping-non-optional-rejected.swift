// Neither ! nor ? can be applied to a value that is not optional.
let word = "plain" // type: word is String
let maybe: String? = word
let forced = maybe! // type: forced is String
let chained = maybe?.count // type: chained is Int?
let overForced = word! // expected-error {{'!' needs an optional, and 'String' is not one}}
let overChained = word?.count // expected-error {{'?' needs an optional, and 'String' is not one}}
