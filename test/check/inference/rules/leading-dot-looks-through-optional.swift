// Where an optional is expected, a leading dot also finds static members of the wrapped type.
struct Token {
    static let blank = Token() // type: blank is Token
    static func make(_ text: String) -> Token { Token() }
    static func make(_ text: String?) -> Token? {
        guard let text else { return .blank } // type: text is String
        return .make(text)
    }
}
func count(_ token: Token?) -> Int { 0 }
let fromProperty = count(.blank) // type: fromProperty is Int
let fromInit = count(.init()) // type: fromInit is Int
let fromOptional = count(.none) // type: fromOptional is Int
