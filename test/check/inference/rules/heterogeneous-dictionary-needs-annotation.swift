// A dictionary literal with unrelated value types is an error unless its type is written.
let declared: [String: Any] = ["port": 80, "host": "local"]
let coerced = ["port": 80, "secure": false] as [String: Any] // type: coerced is [String: Any]
let uniform = ["port": 80, "retries": 3] // type: uniform is [String: Int]
let guessed = ["port": 80, "host": "local"] // expected-error {{the elements have nothing in common; write the type '[String: Any]' if that is meant}}
