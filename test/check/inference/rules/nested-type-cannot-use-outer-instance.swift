// A nested type sees the static members of the type around it but not its instance members.
struct Library {
    static let limit = 5 // type: limit is Int
    var visitors = 0 // type: visitors is Int
    func isOpen() -> Bool { true }
    struct Card {
        func allowance() -> Int { limit }
        func crowd() -> Int { visitors } // expected-error {{'visitors' needs an instance of 'Library', which the nested type 'Library.Card' does not have}}
        func usable() -> Bool { isOpen() } // expected-error {{'isOpen' needs an instance of 'Library', which the nested type 'Library.Card' does not have}}
    }
}
