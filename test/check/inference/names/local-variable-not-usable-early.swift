// A local variable cannot be used above the line that declares it.
func invoice() -> Int {
    let net = 100 // type: net is Int
    let gross = net + tax // expected-error {{[used-before-declaration]}}
    let tax = 19 // type: tax is Int
    return gross + tax
}
