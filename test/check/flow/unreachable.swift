func afterReturn() -> Int {
    return helper()
    func helper() -> Int { 1 }
}
func afterThrow(_ error: any Error) throws {
    throw error
    print("once") // expected-warning {{this code can never run}}
    print("for each stretch")
}
func afterTrap(_ n: Int) {
    switch n {
    case 0:
        fatalError()
        break
    default:
        fatalError()
        print(n) // expected-warning {{[unreachable-code]}}
    }
}
func compared() {
    if 1 > 2 {
        print("never") // expected-warning {{[unreachable-code]}}
    }
}
func switchedOffOnPurpose() {
    if false { print("never") }
    while true { print("again") }
    print("done")
}

func decodes() {
    let decoder: UTF8 = UTF8()
    print(decoder)
}
