// Uses of deprecated, unavailable and `noasync` declarations.

@available(*, deprecated) func old() {}
@available(*, unavailable) func gone() {}
@available(*, deprecated) struct Old { static func make() {}; func use() { old() }; var n = 0 }
@available(*, deprecated) extension Int { var ancient: Int { 0 } }
@available(*, unavailable) struct Never0 { func use() { gone(); old() } } // expected-error {{'gone()' is marked as unavailable}} expected-warning {{'old()' has been deprecated}}
struct Mixed { @available(*, deprecated) var a = 0; var b: Int { get { 0 } @available(*, deprecated) set {} }; @available(*, deprecated) init(x: Int) {}; init() {}; @available(*, deprecated) subscript(i: Int) -> Int { 0 } }
enum Cases { case a; @available(*, deprecated) case b; @available(*, unavailable) case c }
@available(*, noasync) func block() {}

func users(m: inout Mixed, c: Cases) async {
    Old.make() // expected-warning {{'Old' has been deprecated}}
    _ = Old().n // expected-warning {{'Old' has been deprecated}}
    _ = 1.ancient // expected-warning {{'ancient' has been deprecated}}
    _ = m.a // expected-warning {{'a' has been deprecated}}
    _ = m.b
    m.b = 1 // expected-warning {{the setter of 'b' has been deprecated}}
    _ = Mixed(x: 1) // expected-warning {{'init(x:)' has been deprecated}}
    _ = m[0] // expected-warning {{'subscript(_:)' has been deprecated}}
    _ = Cases.b // expected-warning {{'b' has been deprecated}}
    if case .b = c {}
    if case .c = c {}
    _ = \Mixed.a // expected-warning {{'a' has been deprecated}}
    _ = old // expected-warning {{'old()' has been deprecated}}
    _ = { block() }
    _ = block // expected-warning {{'block()' is not meant for asynchronous code}}
    defer { block() } // expected-warning {{'block()' is not meant for asynchronous code}}
    _ = Never0() // expected-error {{'Never0' is marked as unavailable}}
}

@available(*, unavailable) func alsoGone() { gone(); old() } // expected-error {{'gone()' is marked as unavailable}} expected-warning {{'old()' has been deprecated}}
@available(*, deprecated) func alsoOld() { gone() } // expected-error {{'gone()' is marked as unavailable}}
@available(macOS 99, *) func future() {}
func now() { future(); if #available(macOS 99) {} } // expected-error {{'#available' has to end with '*', for the platforms it does not name}}
@available(swift, obsoleted: 4, renamed: "modern()") func ancient() {}
@available(swift, deprecated: 9) func modern() {}

func versions() {
    ancient() // expected-error {{'ancient()' is marked as unavailable; its new name is 'modern()'}}
    modern()
}
