// A variadic parameter takes zero or more arguments and is an array inside the function.
func gather<T>(_ items: T...) -> [T] {
    let all = items // type: all is [T]
    return all
}
func chart(xs: Double..., names: String..., title: String = "") -> Int { xs.count + names.count }
let numbers = gather(1, 2.5) // type: numbers is [Double]
let optionals = gather("a", nil) // type: optionals is [String?]
let nested = gather([1, 2]) // type: nested is [[Int]]
let empty = chart() // type: empty is Int
let full = chart(xs: 1, 2, names: "p", "q", title: "t") // type: full is Int
let function = chart // type: function is (Double..., String..., String) -> Int
