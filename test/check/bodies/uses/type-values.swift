// Types as values, and construction from them.

struct Coin { init() {}; static func make() -> Coin { self() } } // expected-error {{this is a value of type 'Coin.Type'; write '.init' after it to make an instance}}
class Base { required init() {}; init(n: Int) {}; class func make() -> Base { self.init(n: 1) }; class func own() -> Self { Self(n: 1) } } // expected-error {{this may be a subclass of 'Base', which need not have 'init(n:)' unless that is 'required'}} expected-error {{this may be a subclass of 'Base'}}
func take(_ t: Any.Type) {}

func types<T>(kind: Coin.Type, base: Base.Type, t: T) {
    let a = Coin // expected-error {{[type-as-value]}}
    take(Coin) // expected-error {{[type-as-value]}}
    take([Int]) // expected-error {{'[Int]' is a type; write '[Int].self' for the type as a value}}
    _ = kind() // expected-error {{this is a value of type 'Coin.Type'}}
    _ = type(of: Coin())() // expected-error {{this is a value of type 'Coin.Type'}}
    _ = base.init()
    _ = base.init(n: 1) // expected-error {{this may be a subclass of 'Base'}}
    _ = Base.self.init(n: 1)
    _ = (Coin)()
    _ = (Coin).self
    _ = T // expected-error {{[type-as-value]}}
    _ = T.self == Int // expected-error {{[type-as-value]}}
    _ = Swift // expected-error {{'Swift' is a module, which is not a value}}
}
