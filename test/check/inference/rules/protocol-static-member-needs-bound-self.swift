// A protocol's static member cannot be reached by leading dot when Self is unbound, nor through the protocol's name.
protocol Border {}
struct Thin: Border {}
extension Border where Self == Thin {
    static var thin: Thin { Thin() }
}
extension Border {
    static var standard: Thin { Thin() }
}
func frame<B: Border>(_ border: B) {}
frame(.thin)
frame(Thin.standard)
frame(.standard) // expected-error {{'standard' does not say which type it belongs to; its extension needs a requirement on 'Self'}}
let named = Border.standard // expected-error {{'standard' needs a conforming type, and '(any Border).Type' is the protocol itself}}
