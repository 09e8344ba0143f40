// A key path to read-only storage is rejected where a writable key path is required.
struct Invoice {
    let number: Int
    var amount: Double
    var tax: Double { amount * 0.2 }
}
let amount: WritableKeyPath<Invoice, Double> = \.amount
let readable: KeyPath<Invoice, Double> = \.amount
let number: WritableKeyPath<Invoice, Int> = \.number // expected-error {{'KeyPath<Invoice, Int>' does not convert to the expected type 'WritableKeyPath<Invoice, Int>'}}
let tax: WritableKeyPath<Invoice, Double> = \Invoice.tax // expected-error {{'KeyPath<Invoice, Double>' does not convert to the expected type 'WritableKeyPath<Invoice, Double>'}}
