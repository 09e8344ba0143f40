struct V { var x = 0; func + (a: V, b: V) -> V { a } } // expected-error {{as a member of 'V', the operator '+' has to be 'static'}}
struct W { static func - (a: Int, b: Int) -> Int { a } } // expected-error {{as a member, the operator '-' needs an operand of type 'W'}}
let a = 1 < 2 < 3 // expected-error {{operators of the group 'ComparisonPrecedence' do not associate; add parentheses}} expected-error {{no operator '<' takes 'Bool' and 'Int'}}
let b = V() * V() // expected-error {{no operator '*' takes 'V' and 'V'}}
let c = 1 +++ 2 // expected-error {{there is no infix operator '+++' in scope}}
var i = 0; i++ // expected-error {{no operator '++' takes 'Int'}}
let d = "a" * 3 // expected-error {{no operator '*' takes 'String' and 'Int'}}
let e = [1] - [1] // expected-error {{no operator '-' takes '[Int]' and '[Int]'}}
let f = Int8(1) + Int16(1) // expected-error {{no operator '+' takes 'Int8' and 'Int16'}}
