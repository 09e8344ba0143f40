// Local functions and types can be used above the line that declares them.
func parity(of n: Int) -> Bool {
    let answer = even(n) // type: answer is Bool
    let note = Note(text: "done") // type: note is Note
    func even(_ k: Int) -> Bool { k == 0 || odd(k - 1) }
    func odd(_ k: Int) -> Bool { k != 0 && even(k - 1) }
    struct Note { var text: String }
    return answer && !note.text.isEmpty
}
