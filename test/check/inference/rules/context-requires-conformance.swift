// A value assigned or returned as a protocol type must conform to that protocol.
protocol Drawable {}
struct Square: Drawable {}
struct Melody {}
var shape: any Drawable = Square()
shape = Melody() // expected-error {{'Melody' does not convert to the assigned type 'any Drawable'}}
let other: any Drawable = 42.0 // expected-error {{'Double' does not convert to the declared type 'any Drawable'}}
func make(_ tune: Melody) -> any Drawable {
    return tune // expected-error {{'Melody' does not convert to the result type 'any Drawable'}}
}
