// A type is constructed by name, by .self, or by .init on a metatype value.
struct Coin {
    init(value: Int) {}
    init?(name: String) { nil }
}
let kind = Coin.self // type: kind is Coin.Type
let direct = Coin(value: 1) // type: direct is Coin
let viaSelf = Coin.self(value: 2) // type: viaSelf is Coin
let viaValue = kind.init(name: "penny") // type: viaValue is Coin?
let viaTypeOf = type(of: direct).init(value: 5) // type: viaTypeOf is Coin
let maker = Coin.init(value:) // type: maker is (Int) -> Coin
