// Key paths lead through plain storage.

struct Keys {
    enum K { case a }
    static var s = 0
    lazy var l = 0
    var t: Int { get throws { 0 } }
    func m() {}
}

let k1 = \Keys.m // expected-error {{a key path leads through instance properties}}
let k2 = \Keys.Type.s // expected-error {{a key path leads through instance properties}}
let k3 = \Keys.l // expected-error {{a key path leads through instance properties}}
let k4 = \Keys.t // expected-error {{a key path leads through instance properties}}
let k5 = \Keys.K.Type.a // expected-error {{a key path leads through instance properties, and 'a' is an enum case}}
let k6 = \Keys.self
let k7 = \[Int].[0]
struct NoHash {}
extension Keys { subscript(k: NoHash) -> Int { 0 } }
let k8 = \Keys.[NoHash()] // expected-error {{an index in a key path has to conform to 'Hashable', and 'NoHash' does not}}
@dynamicMemberLookup
struct Proxy { subscript<T>(dynamicMember path: KeyPath<Keys, T>) -> T { fatalError() } }
func forward(proxy: Proxy) { proxy.m() } // expected-error {{a key path leads through instance properties}}
