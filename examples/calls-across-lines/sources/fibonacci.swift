func fibonacci(_ count: Int) -> Int {
    var (current, next) = (0, 1)
    for _ in 0..<count {
        let sum = current + next
        (current, next) = (next, sum)
    }
    return current
}
