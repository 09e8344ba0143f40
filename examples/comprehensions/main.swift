let squares = [n * n for n in 1...10]

let ages = ["Ada": 36, "Tom": 9]
let adults = [name for (name, age) in ages where age >= 18]

let triples = [
    (a, b)
    for a in 1...20 // the shorter side
    for b in a...20 where squares.contains(a + b)
]

if [word.count for word in adults].contains(3) {
    print(squares, adults, triples)
}
