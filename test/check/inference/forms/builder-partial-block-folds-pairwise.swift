// With both buildPartialBlock methods a block is folded one statement at a time, in preference to buildBlock.
@resultBuilder enum Chain {
    static func buildBlock() -> Bool { true }
    static func buildBlock(_ a: Int, _ b: Int) -> String { "" }
    static func buildPartialBlock<T>(first: T) -> [T] { [first] }
    static func buildPartialBlock<A, B>(accumulated: A, next: B) -> (A, B) { (accumulated, next) }
}
func chain<T>(@Chain _ body: () -> T) -> T { body() }
let none = chain {} // type: none is Bool
let one = chain { "a" } // type: one is [String]
let two = chain { 1; 2 } // type: two is ([Int], Int)
let three = chain { // type: three is (([Int], String), Double)
    1
    "b"
    2.5
}
