// A private member is out of reach elsewhere in the file, while a fileprivate one is not.
struct Safe {
    private var code = 1234 // type: code is Int
    fileprivate var label = "office" // type: label is String
    private func unlock() {}
}
extension Safe {
    func hint() -> Int { code % 10 }
}
let safe = Safe() // type: safe is Safe
let label = safe.label // type: label is String
let code = safe.code // expected-error {{'code' is 'private' and cannot be used here}}
safe.unlock() // expected-error {{'unlock' is 'private' and cannot be used here}}
