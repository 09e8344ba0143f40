// Inside the initial value of a local, its own name still means the outer declaration.
func normalise(_ input: String, scale: Int) -> Double {
    let input = input.count // type: input is Int
    let scale = Double(scale) // type: scale is Double
    do {
        let input = Double(input) * scale // type: input is Double
        return input
    }
}
let size = normalise("abc", scale: 2) // type: size is Double
