func same<T: BinaryFloatingPoint>(_ a: T, _ b: T) -> Bool {
    a == b // expected-warning {{'==' on 'T' is exact}}
}

let halves = [Float(1)].filter { $0 != 0.5 } // expected-warning {{'!=' on 'Float'}}
let counts = [1].filter { $0 == 2 }
let isZero = 1.5 == 0
