struct Counter { var n = 0; let id = 1; func bump() { n += 1 }; var double: Int { n * 2 } // expected-error {{'+=' has to change its operand, but 'self' is a constant in code that is not marked 'mutating'}}
  mutating func reset() { id = 0 } } // expected-error {{this cannot be assigned to: 'id' is a 'let' constant}}
let c = Counter() // type: c is Counter
c.n = 2 // expected-error {{this cannot be assigned to: 'c' is a 'let' constant}}
var d = Counter()
d.double = 4 // expected-error {{this cannot be assigned to: 'double' has no setter}}
func f(_ xs: [Int]) { xs.sort() } // expected-error {{calling 'sort()' changes the value that it belongs to, but 'xs' is a 'let' constant}}
for i in 0..<3 { i += 1 } // expected-error {{'+=' has to change its operand, but 'i' is a 'let' constant}}
[1].forEach { $0 += 1 } // expected-error {{'+=' has to change its operand, but '$0' is a 'let' constant}}
