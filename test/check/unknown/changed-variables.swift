// A variable whose use leads through an unresolved type may be changed there.
import Kit // expected-warning {{[unknown-import]}}

protocol Content: KitContent { mutating func prepare() }
struct Envelope { var content: any Content }
struct Plain { func measure() {} }

func send<C: Content>(_ given: C, boxed: any Content, envelope: Envelope) {
  var generic = given
  generic.prepare()
  var existential = boxed
  existential.prepare()
  var outer = envelope
  outer.content.prepare()
  var plain = Plain() // expected-warning {{[variable-never-changed]}}
  plain.measure()
  var passed = given // expected-warning {{[variable-never-changed]}}
  print(passed)
}
