enum A: Int { case a = 1, b = 1 } // expected-error {{'b' has the same raw value as 'a'}}
enum B: String { case a(Int) } // expected-error {{'B' cannot have the raw type 'String': not every case has a raw value of that type}} expected-error {{[raw-case-with-payload]}}
enum C { case a = 1 } // expected-error {{'C' has no raw type, so its cases have no raw values}}
enum D: Double { case a = 1.5, b } // expected-error {{'D' cannot have the raw type 'Double': not every case has a raw value of that type}} expected-error {{'b' needs a raw value, as none can be counted or named for it}}
enum E { case a(E) } // expected-error {{[infinite-enum]}}
enum F: Int { case a = "x" } // expected-error {{'F' cannot have the raw type 'Int': not every case has a raw value of that type}} expected-error {{'String' does not convert to the declared type 'Int'}}
let g = A.a == 1 // expected-error {{no operator '==' takes 'A' and 'Int'}}
let h = A(rawValue: "1") // expected-error {{'String' does not convert to the parameter type 'Int'}}
