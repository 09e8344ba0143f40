// withoutActuallyEscaping lends a non-escaping closure as an escaping one and returns its body's result.
func consume(_ test: @escaping (Int) -> Bool) -> [Int] { [1, 2].filter(test) }
func matches(_ test: (Int) -> Bool) -> Int {
    let found = withoutActuallyEscaping(test) { lent in consume(lent) } // types: found is [Int]; lent is (Int) -> Bool
    return found.count
}
let count = matches { $0 > 1 } // type: count is Int
