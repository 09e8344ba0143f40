// An initialiser in a struct's body removes the memberwise one, while one in an extension leaves it.
struct Celsius {
    var degrees: Double
    init(kelvin: Double) { degrees = kelvin - 273 }
}
struct Miles { var length: Double }
extension Miles {
    init(km: Double) { self.init(length: km / 1.6) }
}
let near = Miles(length: 1) // type: near is Miles
let far = Miles(km: 90) // type: far is Miles
let cold = Celsius(kelvin: 3) // type: cold is Celsius
let warm = Celsius(degrees: 25) // expected-error {{the labels are 'degrees:' but should be 'kelvin:'}}
