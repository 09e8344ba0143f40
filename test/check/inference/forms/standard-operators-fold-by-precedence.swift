// A flat run of standard operators is grouped by their precedence before it is type-checked.
let count = 6 // type: count is Int
let spare: Int? = nil
let test = count + 1 > 2 * count || count == 3 && true // type: test is Bool
let range = count - 1 ..< count * 2 // type: range is Range<Int>
let fallback = spare ?? count + 1 // type: fallback is Int
let compared = spare ?? 0 < count // type: compared is Bool
let bits = count & 1 == 0 // type: bits is Bool
let shifted = 1 << count ... 99 // type: shifted is ClosedRange<Int>
