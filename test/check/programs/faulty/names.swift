struct Cart { var items: [String] = []; static var limit = 3
  func full() -> Bool { items.count >= limit } // expected-error {{'limit' is a static member and cannot be used on a value of type 'Cart'}}
  static func empty() -> Bool { items.isEmpty } // expected-error {{'items' needs an instance of 'Cart', and there is none here}}
  var total: Int { prices.reduce(0, +) } // expected-error {{there is no 'prices' in scope}}
  func add(_ s: Strng) {} } // expected-error {{there is no type 'Strng' in scope}}
func f() -> Int { let a = b + 1; let b = 2; return a + b } // expected-error {{'b' is used before its declaration}}
let c = Cart.Item() // expected-error {{the type 'Cart' has no member 'Item'}}
