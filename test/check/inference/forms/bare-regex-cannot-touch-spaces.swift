// Slashes with an unescaped space just before the second one are operators, not a regex literal.
prefix operator /
prefix func / (n: Double) -> Double { 1 / n }
let a = 4.0, b = 2.0 // types: a is Double; b is Double
let inner = /a b/ // type: inner is Regex<Substring>
let escaped = /a\ / // type: escaped is Regex<Substring>
let extended = #/a /# // type: extended is Regex<Substring>
let arithmetic = /a / b // type: arithmetic is Double
