// A result builder passes each statement through buildExpression, the block through buildBlock, and the result through buildFinalResult.
@resultBuilder enum Pack {
    static func buildExpression(_ n: Int) -> Double { 0 }
    static func buildExpression(_ s: String) -> Character { "s" }
    static func buildBlock<A>(_ a: A) -> A { a }
    static func buildBlock<A, B>(_ a: A, _ b: B) -> (A, B) { (a, b) }
    static func buildFinalResult<T>(_ value: T) -> [T] { [value] }
}
func pack<T>(@Pack _ body: () -> T) -> T { body() }
let one = pack { 1 } // type: one is [Double]
let two = pack { // type: two is [(Character, Double)]
    let word = "w" // type: word is String
    word
    word.count
}
let untouched = pack { return true } // type: untouched is Bool
