// An autoclosure returning a pointer does not accept arrays or strings in place of one.
func eager(_ p: UnsafePointer<Int8>) {}
func deferred(_ p: @autoclosure () -> UnsafePointer<Int8>) {}
func use(actual: UnsafePointer<Int8>, bytes: [Int8], text: String) {
    eager(bytes)
    eager(text)
    deferred(actual)
    deferred(bytes) // expected-error {{'[Int8]' does not convert to the parameter type 'UnsafePointer<Int8>'}}
    deferred(text) // expected-error {{'String' does not convert to the parameter type 'UnsafePointer<Int8>'}}
}
