// A type's own member beats a protocol extension's, and a refined protocol's beats its parent's.
protocol Document {}
protocol Report: Document {}
extension Document { func summary() -> Int { 0 } }
extension Report { func summary() -> String { "" } }
struct Memo: Document {}
struct Audit: Report {}
struct Budget: Report { func summary() -> Double { 0 } }
let memo = Memo().summary() // type: memo is Int
let audit = Audit().summary() // type: audit is String
let budget = Budget().summary() // type: budget is Double
