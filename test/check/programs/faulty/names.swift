struct Cart { var items: [String] = []; static var limit = 3
  func full() -> Bool { items.count >= limit } // expected-error {{'limit' is a static member and cannot be used on a value of type 'Cart'}}
  static func empty() -> Bool { items.isEmpty } // expected-error {{'items' needs an instance of 'Cart', and there is none here}}
  var total: Int { prices.reduce(0, +) } // expected-error {{[unknown-name]}}
  func add(_ s: Strng) {} } // expected-error {{[unknown-type]}}
func f() -> Int { let a = b + 1; let b = 2; return a + b } // expected-error {{[used-before-declaration]}}
let c = Cart.Item() // expected-error {{the type 'Cart' has no member 'Item'}}
