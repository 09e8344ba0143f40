// An expression in a case is compared with the subject through the ~= operator, which can be overloaded.
struct Prefix { let text: String }
func ~= (pattern: Prefix, value: String) -> Bool { value.hasPrefix(pattern.text) }
func ~= (pattern: (Int) -> Bool, value: Int) -> Bool { pattern(value) }
func isEven(_ n: Int) -> Bool { n % 2 == 0 }
let limit = 10 // type: limit is Int
func classify(_ word: String, _ n: Int) -> Int {
    switch (word, n) {
    case (Prefix(text: "un"), isEven): return 1
    case ("a"..."m", limit + 1): return 2
    case ("z", ..<limit): return 3
    default: return 0
    }
}
let direct = 1...5 ~= limit // type: direct is Bool
