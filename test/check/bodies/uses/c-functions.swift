typealias Handler = @convention(c) (Int) -> Int
func install(_ handler: Handler?) {}
func double(_ n: Int) -> Int { n * 2 }
func same<T>(_ value: T) -> T { value }
enum Math { static func negate(_ n: Int) -> Int { -n } }

func pointers(existing: Handler, swiftFunction: @escaping (Int) -> Int) {
    install(double)
    install { $0 }
    install(existing)
    install(Math.negate) // expected-error {{'negate(_:)' cannot become a C function pointer, because it is a method}}
    install(swiftFunction) // expected-error {{because it is a variable that holds a Swift function}}
    let _: Handler = same // expected-error {{because it is generic}}
}
