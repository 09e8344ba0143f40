// Results of one opaque declaration share a type, which differs from that of any other declaration and from the underlying type.
func ticket() -> some Equatable { 1 }
func voucher() -> some Equatable { 1 }
var held = ticket() // type: held is some Equatable
held = ticket()
let same = held == ticket() // type: same is Bool
held = voucher() // expected-error {{'some Equatable' does not convert to the assigned type 'some Equatable'}}
let number: Int = ticket() // expected-error {{'some Equatable' does not convert to the declared type 'Int'}}
