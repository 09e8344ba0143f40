let fits: (Int8, UInt8, Int, Double) = (-128, 0xFF, -9_223_372_036_854_775_808, 100_000_000_000_000_000_000)
let large: UInt8 = 256 // expected-error {{the value 256 is outside the range of 'UInt8'}}
let negative: UInt? = -1 // expected-error {{[integer-overflow]}}
let bytes: [Int8] = [1, 128] // expected-error {{[integer-overflow]}}
let converted = UInt16(70_000) // expected-error {{[integer-overflow]}}
let wrapped = UInt8(truncatingIfNeeded: 300) &+ 255

func arithmetic(_ n: Int) {
    let base: UInt8 = 200
    print(base + 55)
    print(base + 56) // expected-error {{[integer-overflow]}}
    print(Int.max + 1) // expected-error {{[integer-overflow]}}
    print(n / 0) // expected-error {{the divisor is zero}}
    let none = 2 - 2
    print(n % none) // expected-error {{[division-by-zero]}}
    print(1.0 / 0)
}

enum Level: UInt8 {
    case high = 255
    case higher // expected-error {{[integer-overflow]}}
}
