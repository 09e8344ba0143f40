// No word is reserved.
Int if = 1
Int while = 2
Int class = 3
typealias public = Int
public private = if + while - class

struct Counter {
    private static Int limit = 100
    [String: Int] seen = [:]

    mutating func note(_ word: String) {
        if seen.count >= Counter.limit {
            void
        }
        seen[word, default: 0]++ // a statement, with no value
    }
}

func describe(_ number: Int) -> String {
    switch number {
    case 0
        return "none"
    // Small numbers have a word.
    case 1, 2
        return "few"
    default
        return "many"
    }
}

Int total = 0
for Int i = 0; i < 10; i++ {
    total += i * private
}

rows: for Int row = 9; row > 0; row -= 2 {
    for column in 0..<row {
        if column == 3 { continue rows }
        total--
    }
}

Counter counter = Counter()
counter.note(describe(total))
