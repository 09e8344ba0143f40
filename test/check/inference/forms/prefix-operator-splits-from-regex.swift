// A prefix operator written directly before a regex literal is split from the opening slash.
prefix operator ^^
prefix func ^^ <Output>(regex: Regex<Output>) -> [Output] { [] }
prefix func ! (regex: Regex<Substring>) -> String { "" }
let outputs = ^^/(a)b/ // type: outputs is [(Substring, Substring)]
let negated = !/x+/ // type: negated is String
let passed = [1].map { _ in String(!/y/) } // type: passed is [String]
