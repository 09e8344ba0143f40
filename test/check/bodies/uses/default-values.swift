class Oven {
    static let usual = 180
    var heat = Self.usual // expected-error {{in a class, 'Self' cannot be used in a stored property's initial value; write 'Oven'}}
    lazy var later = Self.usual
    func warm(to heat: Int = Self.usual) {} // expected-error {{'Self' cannot be used in a default argument}}
    func cool() -> Int { Self.usual }
}
struct Kettle {
    static let usual = 100
    var heat = Self.usual
}

@MainActor func measure() -> Int { 1 }
@MainActor final class Office {
    var size = measure()
    init(size: Int = measure()) {} // expected-error {{[isolated-use]}}
    func refresh(using job: @MainActor () -> Int = { measure() }) {}
    func close() {}
}
func run(_ job: () -> Void) {}
func leave(_ office: Office) {
    run(office.close) // expected-warning {{converting '@MainActor () -> Void' to '() -> Void' forgets}}
    run { @MainActor in } // expected-warning {{[conversion-loses-actor]}}
}
