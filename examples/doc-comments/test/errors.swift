/// - Precondition: `amuont > 0`
func pay(amount: Int) {} // expected-error@-1:22 {{'amuont'}}

/// - Precondition: `amount >`
func refund(amount: Int) {} // expected-error@-1 {{[expected-syntax]}}

/// - Precondition: `amount > 0`
func describe(amount: Int) -> String {
    amount // expected-error@:5 {{'String'}}
}
