// Names bound by a guard are visible in its later conditions and in the statements after it.
enum Token { case number(Double), word(String) }
func read(_ input: [Token]?, limit: String) -> Double {
    guard let input, let head = input.first else { return 0 } // types: input is [Token]; head is Token
    guard case .number(let amount) = head, let cap = Int(limit), cap > 0 else { return -1 } // types: amount is Double; cap is Int
    let tokens = input // type: tokens is [Token]
    let scaled = amount * Double(cap) // type: scaled is Double
    let summary = (tokens.count, scaled) // type: summary is (Int, Double)
    return summary.1
}
