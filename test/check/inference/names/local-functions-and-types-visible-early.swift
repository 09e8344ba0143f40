// A local function or type can be named anywhere inside its braces, even above its declaration.
func parity(of n: Int) -> Bool {
    let answer = isEven(n) // type: answer is Bool
    func isEven(_ k: Int) -> Bool { return k == 0 ? true : isOdd(k - 1) }
    func isOdd(_ k: Int) -> Bool { return k == 0 ? false : isEven(k - 1) }
    let note = Note(even: answer) // type: note is Note
    struct Note { var even: Bool }
    return note.even
}
let outcome = parity(of: 6) // type: outcome is Bool
