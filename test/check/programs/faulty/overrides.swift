class Base { final func a() {}; func b(_ x: Int) {}; var c: Int { 1 }; var d = 1; init(x: Int) {}; private func e() {} }
class Sub: Base { override func a() {} // expected-error {{the instance method 'a()' cannot be overridden: it is 'final'}}
  override func b(_ x: String) {} // expected-error {{the instance method 'b(_:)' says 'override', but no superclass has one that it could replace}}
  var c: Int { 2 } // expected-error {{the property 'c' replaces an inherited one, so it has to say 'override'}}
  override var d: Int { 1 } // expected-error {{the property 'd' cannot be an override: it is read-only, and the inherited one can be set}}
  init(x: Int) { super.init(x: x) } // expected-error {{the initializer 'init(x:)' replaces an inherited one, so it has to say 'override'}}
  override func e() {} } // expected-error {{the instance method 'e()' says 'override', but no superclass has one that it could replace}}
class Bare { var x: Int } // expected-error {{the class 'Bare' needs an initializer for its stored properties}}
