// Inside methods, initialisers, accessors and deinitialisers a bare name finds members of self.
let count = "global" // type: count is String
final class Pool {
    var count = 0 // type: count is Int
    init() { count = 1; refill() }
    deinit { drain(count) }
    func refill() {
        let before = count // type: before is Int
        count = before + 1
    }
    func drain(_ n: Int) {}
    subscript(offset: Int) -> Int {
        let base = count // type: base is Int
        return base + offset
    }
}
let outside = count // type: outside is String
