enum Failure: Error { case lost }
let code = Failure.lost._code // type: code is Int
let count = _assumeNonNegative([1].count) // type: count is Int
let start = "abc".utf8._index(roundingDown: "abc".startIndex) // type: start is String.Index
let boxed = 1 as AnyObject // type: boxed is AnyObject
let implicit: AnyObject = 1 // expected-error {{[type-mismatch]}}
