// A capture list evaluates its entries in the outer scope and binds the names for the closure body.
func demo() -> Int {
    let text = "four" // type: text is String
    let measure = { [text = text.count, doubled = text + text] (extra: Int) -> Int in // types: measure is (Int) -> Int; text is Int; doubled is String
        let number = text // type: number is Int
        let string = doubled // type: string is String
        return number + string.count + extra
    }
    let after = text // type: after is String
    return measure(after.count)
}
