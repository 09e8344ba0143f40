// Under let or var every bare name in a pattern is a new binding, while outside them a name is a value to compare with.
let x = 1 // type: x is Int
let sample = (7, "seven") // type: sample is (Int, String)
switch sample {
case (x, let word): // type: word is String
    let seen = (x, word) // type: seen is (Int, String)
    print(seen)
case var (count, x): // types: count is Int; x is String
    count += 1
    x += "!"
    let seen = (x, count) // type: seen is (String, Int)
    print(seen)
}
