// Values that cannot have the effect that they seem to.

class Box { var value = 0 }
func act() throws {}

func inferred() {
    let a = () // expected-warning {{'a' is inferred to be '()'}}
    let b = print(1) // expected-warning {{'b' is inferred to be '()'}}
    let c = [print(1)] // expected-warning {{'c' is inferred to be '[()]'}}
    let d = fatalError() // expected-warning {{'d' is inferred to be 'Never'}}
    let e = Optional(()) // expected-warning {{'e' is inferred to be '()?'}} expected-warning {{[unreachable-code]}}
    let f: Void = ()
    let g = [1].first.map { print($0) } // expected-warning {{'g' is inferred to be '()?'}}
    let h = try? act() // expected-warning {{'h' is inferred to be '()?'}}
    _ = (a, b, c, d, e, f, g, h)
    _ = print(1) // expected-warning {{[needless-discard]}}
    _ = ()
    let _ = print(1)
}

func assignments(box: Box) {
    var count = 1
    count = count // expected-error {{'count' is assigned to itself}}
    box.value = box.value // expected-error {{'value' is assigned to itself}}
    weak var gone = Box() // expected-warning {{'gone' is 'weak', so nothing keeps this new object alive}}
    gone = Box() // expected-warning {{'gone' is 'weak'}}
    print(gone as Any)
    _ = ["a": 1, "b": 2, "a": 3] // expected-warning {{the key "a" comes again later in this dictionary}}
    let _: KeyValuePairs = [1: 1, 1: 3]
}

struct Accessors {
    var ignoring: Int { get { 1 } set { print(ignoring) } } // expected-warning {{the setter reads 'ignoring' and never uses 'newValue'}}
    var reading: Int { reading } // expected-warning {{using 'reading' here calls the getter that this is in}}
    var writing: Int { get { 1 } set { writing = newValue } } // expected-warning {{using 'writing' here calls the setter that this is in}}
    var observed = 0 { willSet { observed = 1 } } // expected-warning {{what 'willSet' stores in 'observed' is about to be replaced by the new value}}
}
