// A call is rejected when none of the overloads accepts the argument's type.
func encode(_ n: Int) -> [UInt8] { [] }
func encode(_ s: String) -> [UInt16] { [] }
let flag = true // type: flag is Bool
let fromNumber = encode(1) // type: fromNumber is [UInt8]
let fromText = encode("1") // type: fromText is [UInt16]
let fromFlag = encode(flag) // expected-error {{no function 'encode' takes 'Bool' and fits here}}
