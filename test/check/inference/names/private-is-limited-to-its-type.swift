// A private member is usable in its type and that type's extensions in the file, a fileprivate one in the whole file.
struct Account {
    private var pin = 1234 // type: pin is Int
    fileprivate var branch = "north" // type: branch is String
    private func audit() {}
}
extension Account {
    func matches(_ other: Account) -> Bool { audit(); return pin == other.pin }
}
let account = Account() // type: account is Account
let branch = account.branch // type: branch is String
print(account.pin) // expected-error {{'pin' is 'private' and cannot be used here}}
account.audit() // expected-error {{'audit' is 'private' and cannot be used here}}
