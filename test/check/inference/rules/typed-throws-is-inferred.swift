// The error caught from a do block has the one type its body throws, or any Error when types differ.
enum Lexing: Error { case stray }
enum Parsing: Error { case early }
func lex() throws(Lexing) {}
func parse() throws(Parsing) {}
func single() -> Lexing? {
    do { try lex() } catch {
        let caught = error // type: caught is Lexing
        return caught
    }
    return nil
}
func several() -> (any Error)? {
    do { try lex(); try parse() } catch {
        let caught = error // type: caught is any Error
        return caught
    }
    return nil
}
