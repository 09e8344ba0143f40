// A wrapped parameter rejects the wrapper itself as argument, and a $ label needs a wrapper with a projection initializer.
@propertyWrapper
struct Positive {
    var wrappedValue: Int
    init(wrappedValue: Int) { self.wrappedValue = max(1, wrappedValue) }
}
func resize(@Positive to size: Int) {}
func move(by offset: Int) {}
resize(to: 3)
resize(to: Positive(wrappedValue: 3)) // expected-error {{'Positive' does not convert to the parameter type 'Int'}}
move($by: 3) // expected-error {{the labels are '$by:' but should be 'by:'}}
