import Foundation // expected-warning {{Martlet has only a part of 'Foundation' and 'Glibc'; what is not found is taken to come from there, and is not checked}}

let root = sqrt(2.0) // type: root is Double
let parts = "a,b".components(separatedBy: ",") // type: parts is [String]
let width: CGFloat = root
let formatter = DateFormatter()
let text = 5.formatted() + Date().formatted(.iso8601)

enum Side: Equatable { case left, right }
let side: Side = .middle // expected-error {{[unknown-member]}}

struct Countdown: Sequence, IteratorProtocol {
  func next() -> Int? { nil }
}
let ordered = Countdown().sorted(using: KeyPathComparator(\.self))

let sum = 1 <+> 2 // expected-error {{no infix operator '<+>'}}
let length: Int = Data().base64EncodedString() // expected-error {{'String'}}
