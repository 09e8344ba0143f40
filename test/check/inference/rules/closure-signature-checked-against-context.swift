// Types written in a closure's signature are kept and must fit the expected function type.
func transform(_ f: (Int) -> Int) -> Int { f(1) }
let exact = transform { (n: Int) -> Int in n } // type: exact is Int
let wider = transform { (n: Any) in 0 } // type: wider is Int
let wrongInput = transform { (s: String) in s.count } // expected-error {{'(String) -> Int' does not convert to the expected type '(Int) -> Int'}}
let wrongOutput = transform { n -> Bool in n > 0 } // expected-error {{'Bool' does not convert to the closure's result type 'Int'}}
