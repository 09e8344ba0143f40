struct Account {
    var balance = 0

    /// Takes money out.
    /// - Precondition: `amount > 0`
    /// - Precondition: `amount <= balance`
    mutating func withdraw(_ amount: Int) {
        balance -= amount // never below zero
    }
}

/// - Precondition: `!values.isEmpty && unit != ""`
func mean(of values: [Double], in unit: String) -> String {
    "\(values.reduce(0, +) / Double(values.count)) \(unit)"
}

var account = Account(balance: 10)
account.withdraw(3)
print(mean(of: [1, 2], in: "kg"))
