@propertyWrapper struct W { var wrappedValue: Int }
@propertyWrapper struct R<T> { let wrappedValue: T }
struct S { @W var a: String // expected-error {{'Int' does not convert to the expected type 'String'}}
  @W let b = 1 // expected-error {{'@W' is only for a 'var', not a 'let'}}
  @R var c = 1
  @Missing var d = 1 // expected-error {{[unknown-attribute]}}
  mutating func f() { c = 2 } // expected-error {{this cannot be assigned to: 'c' has no setter}}
  func g() { print($c) } } // expected-error {{[unknown-name]}}
