struct S { var a = 1; func a(x: Int) {}
  func b() {}; func b() {} // expected-error {{'b()' is declared twice}}
  init(x: Int) {}; init(x y: Int) {} // expected-error {{'init(x:)' is declared twice}}
  enum T {}; typealias T = Int } // expected-error {{'T' is declared twice}}
func f(a: Int, a: Int) {} // expected-error {{'a' is declared twice}}
func g() { let x = 1; var x = 2; print(x) } // expected-error {{'x' is declared twice}}
enum E { case a, b, a } // expected-error {{'a' is declared twice}}
func h<T, T>(_ x: T) {} // expected-error {{'T' is declared twice}} expected-error {{no call could infer 'T', as the signature does not use it}}
