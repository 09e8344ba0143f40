struct S { var a = 1; func a(x: Int) {}
  func b() {}; func b() {} // expected-error {{'b()' is declared twice}}
  init(x: Int) {}; init(x y: Int) {} // expected-error {{'init(x:)' is declared twice}}
  enum T {}; typealias T = Int } // expected-error {{[redeclaration]}}
func f(a: Int, a: Int) {} // expected-error {{[redeclaration]}}
func g() { let x = 1; var x = 2; print(x) } // expected-error {{[redeclaration]}}
enum E { case a, b, a } // expected-error {{[redeclaration]}}
func h<T, T>(_ x: T) {} // expected-error {{[redeclaration]}} expected-error {{[unused-generic-parameter]}}
