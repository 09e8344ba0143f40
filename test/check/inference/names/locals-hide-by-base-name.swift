// A local variable may share its base name with a labelled function in the same block, and the bare name means the variable.
func quote() -> Int {
    let price = 20 // type: price is Int
    func price(withTax rate: Double) -> Double { return rate }
    let net = price + 1 // type: net is Int
    print(price(withTax: 0.2)) // expected-error {{a value of type 'Int' cannot be called}}
    return net
}
