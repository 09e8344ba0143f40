// Which classes need initializers, and which they have to restate.
class Optionals {
    var first, second: Int?
    var pair: (Int?, Int?)
    weak var parent: Optionals?
}
class Spelled { var value: Optional<Int> } // expected-error {{the class 'Spelled' needs an initializer for its stored properties}}
class Constant { let value: Int? } // expected-error {{the class 'Constant' needs an initializer for its stored properties}}

class Node { required init(id: Int) {} }
class Inheriting: Node { convenience init() { self.init(id: 0) } }
class Unmarked: Node { init(id: Int) { super.init(id: id) } } // expected-error {{the initializer 'init(id:)' replaces an inherited one, so it has to say 'required'}}
class Forgetting: Inheriting {
    init(name: String) {
        super.init(id: 0)
    }
    func after() {} // expected-error {{'Forgetting' lacks 'init(id:)', which is 'required' of every subclass of 'Inheriting'}}
}

class Record: Codable { var id: Int }
class Extended: Record {
    required init(from decoder: any Decoder) throws { try super.init(from: decoder) }
    override func encode(to encoder: any Encoder) throws {}
}
class Silent: Record { func encode(to encoder: any Encoder) throws {} } // expected-error {{the instance method 'encode(to:)' replaces an inherited one, so it has to say 'override'}}
class Custom: Record {
    init(seed: Int) { fatalError() }
} // expected-error {{'Custom' lacks 'init(from:)', which is 'required' of every subclass of 'Record'}}

class Window {
    init(width: Int) {}
    convenience init() { self.init(width: 1) }
    init(side: Int) { self.init(width: side) } // expected-error {{only a convenience initializer of 'Window' can call 'self.init'}}
}
class Dialog: Window {
    init(modal: Bool) { super.init() } // expected-error {{'super.init' has to be a designated initializer of 'Window', and 'init()' is not}}
    convenience init(code: Int) { super.init(width: code) } // expected-error {{a convenience initializer of 'Dialog' has to call 'self.init', not 'super.init'}}
}
struct Percent {
    init?(checking value: Int) {}
    init(value: Int) { self.init(checking: value) } // expected-error {{'init(checking:)' may fail; make this initializer an 'init?', or add '!' to the call}}
}
