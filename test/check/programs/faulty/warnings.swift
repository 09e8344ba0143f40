func f(_ o: Int?) -> Int {
  var a = 1 // expected-warning {{'a' is never changed, so it need not be a 'var'}}
  let b = 2 // expected-warning {{[unused-variable]}}
  var c = [1]; c = [2] // expected-warning {{'c' is given a value, but is never read}}
  [1].map { $0 } // expected-warning {{nothing uses the result of 'map(_:)'}}
  print("\(o)") // expected-warning {{this interpolates the optional 'Int?' itself, not the value inside it}}
  if let x = o { print(1) } // expected-warning {{[unused-variable]}}
  _ = try a + 1 // expected-warning {{nothing that this 'try' covers can throw}}
  _ = a as? Int // expected-warning {{every 'Int' is 'Int' too, so this 'as?' cannot fail}}
  for i in 0..<2 { print(a) } // expected-warning {{[unused-variable]}}
  switch true { case true: break; case false: break; default: break }
  return a ?? 0 // expected-warning {{'Int' is never 'nil', so what follows '??' is never needed}}
}
let z: Int = "warnings with one error" // expected-error {{'String' does not convert to the declared type 'Int'}}
