// Unavailable and deprecated types, unavailable conformances, and the form of the attribute.
@available(*, unavailable, message: "gone") struct Modem {}
@available(*, deprecated, renamed: "Route") struct Path {}
struct Route {}
func dial(_ modems: [Modem]) {} // expected-error {{'Modem' is marked as unavailable: gone}}
func walk(_ path: Path) {} // expected-warning {{'Path' has been deprecated; its new name is 'Route'}}
@available(*, unavailable) func redial(_ modem: Modem) {}
@available(*, deprecated) func stroll(_ path: Path) {}

protocol Exporter { func export() }
struct Retired: Exporter { // expected-error {{'Retired' does not meet the requirements of 'Exporter'}}
    @available(*, unavailable) func export() {} // expected-error {{the instance method 'export()' is unavailable, and so cannot meet a requirement of 'Exporter'}}
}
protocol Printable {}
@available(*, unavailable) extension Route: Printable {}
struct Printer<Item: Printable> {}
func show<Item: Printable>(_ item: Item) {}
func use(_ printer: Printer<Route>) {} // expected-error {{the conformance of 'Route' to 'Printable' is marked as unavailable}}
func call() { show(Route()) } // expected-error {{the conformance of 'Route' to 'Printable' is marked as unavailable}}
func erase(_ route: Route) -> any Printable { route } // expected-warning {{the conformance of 'Route' to 'Printable' is marked as unavailable; Swift 6 forbids this use}}

enum Fuel: CaseIterable { // expected-error {{'Fuel' does not meet the requirements of 'CaseIterable'}}
    case petrol
    @available(*, unavailable) case coal
}
struct Tank { @available(*, unavailable) var litres = 0 } // expected-error {{a stored property cannot be made unavailable with '@available'}}
protocol Pump { @available(*, unavailable) func crank() } // expected-error {{a requirement cannot be made unavailable with '@available'}}
@available(macOS 10) func incomplete() {} // expected-error {{this '@available' is malformed: a list of versions has to end with '*'}}
@available(*, bogus) func unknown() {} // expected-error {{this '@available' is malformed: there is no option 'bogus'}}
@available(*, unavailable, deprecated) func both() {} // expected-error {{this '@available' is malformed: it cannot say both 'deprecated' and 'unavailable'}}
