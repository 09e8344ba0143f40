let words = ["a", "bc"]
let sizes = [word.size for word in words] // expected-error@:19 {{'size'}}
let long = [word for word in words where word.count] // expected-error@:47 {{'Bool'}}
let nested = [a for (a, (_, _)) in [(1, (2, 3))]] // expected-error@:25 {{flat tuple}}
