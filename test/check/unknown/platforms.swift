import UIKit // expected-warning {{no interface for 'UIKit'}}

#if os(iOS)
enum Transition {
  case none, fade(Double)
  var duration: Double { 1 }
}
#else
enum Transition { case none }
#endif

struct Plain {}
#if DEBUG
extension Plain { func dump() {} }
#endif

func animate(_ transition: Transition) {
  if case .fade(let time) = transition { print(time, transition.duration) }
  Plain().dump() // expected-error {{[unknown-member]}}
}

struct Wrapper<Base> {}
extension Wrapper where Base: UIImageView {
  private(set) var token: Int { get { 1 } set {} }
}
extension Wrapper where Base: UIButton {
  private(set) var token: String { get { "" } set {} }
  mutating func reset() { token = "" }
}

let options = [sizeKey: 1.5, cacheKey: true]
