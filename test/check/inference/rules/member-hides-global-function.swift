// Inside a type, a method hides a global function of the same base name until the module is named.
extension Array where Element == Double {
    func capped() -> Double { Swift.min(self[0], 1) }
    func lowest() -> Double? { self.min() }
    func floored() -> Double {
        return max(self[0], 0) // expected-error {{'max' here means the instance method, which hides the function 'max(_:_:)' of the module 'Swift'; write 'Swift.max' for that}}
    }
}
