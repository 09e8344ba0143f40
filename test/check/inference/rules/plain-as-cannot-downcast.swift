// Plain as performs only conversions that are certain, so downcasts and numeric changes are errors.
class Account {}
class Savings: Account {}
let account: Account = Savings()
let whole = 3 // type: whole is Int
let widened = Savings() as Account // type: widened is Account
let narrowed = account as Savings // expected-error {{'Account' does not convert to the expected type 'Savings'}}
let real = whole as Double // expected-error {{'Int' does not convert to the expected type 'Double'}}
