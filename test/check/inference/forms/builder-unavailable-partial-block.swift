// When buildPartialBlock is unavailable a builder falls back to an available buildBlock.
@resultBuilder enum Join {
    static func buildBlock(_ parts: Int...) -> [Int] { parts }
    @available(*, unavailable)
    static func buildPartialBlock(first: Int) -> String { "" }
    @available(*, unavailable)
    static func buildPartialBlock(accumulated: String, next: Int) -> String { "" }
}
func join<T>(@Join _ body: () -> T) -> T { body() }
let joined = join { // type: joined is [Int]
    1
    2
}
