let sum = 1 + 2 // type: sum is Int
let doubled = [1, 2, 3].map { $0 * 2 } // type: doubled is [Int]
var stock = ["nut": 1] // type: stock is [String: Int]
for (name, count) in stock where count > 0 { // types: name is String; count is Int
  stock[name] = count + 1
}
let text: String = sum // expected-error {{'Int' does not convert to the declared type 'String'}}
