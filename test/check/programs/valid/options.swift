struct Style: OptionSet, Hashable { let rawValue: UInt8; static let bold = Self(rawValue: 1), italic = Self(rawValue: 2); static let all: Self = [.bold, .italic] }
enum Suit: Character, CaseIterable, Comparable { case hearts = "♥", spades = "♠"; static func < (a: Suit, b: Suit) -> Bool { a.rawValue < b.rawValue } }
enum Rank: Int, CaseIterable, Strideable { case two = 2, three, four
  func distance(to o: Rank) -> Int { o.rawValue - rawValue }; func advanced(by n: Int) -> Rank { Rank(rawValue: rawValue + n)! } }
let deck = Suit.allCases.flatMap { s in (Rank.two ... .four).map { (suit: s, rank: $0) } } // type: deck is [(suit: Suit, rank: Rank)]
let bySuit = Dictionary(grouping: deck, by: \.suit).mapValues { $0.map(\.rank.rawValue) } // type: bySuit is [Suit: [Int]]
let plain = Style.all.subtracting(.bold).isDisjoint(with: []) // type: plain is Bool
