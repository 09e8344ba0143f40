// A wrapped variable can do what the wrappers' own properties allow.

@propertyWrapper struct Fixed { let wrappedValue: Int; var projectedValue: Int { 0 } }
@propertyWrapper struct Open { var wrappedValue: Int; var projectedValue = 0 }
@propertyWrapper struct Remote { var wrappedValue: Int { get { 0 } nonmutating set {} } }
@propertyWrapper class Cell { var wrappedValue = 0 }

struct Wrapped {
    @Fixed var fixed: Int
    @Open var open = 0
    @Remote var remote: Int
    @Cell var cell: Int
    init() { fixed = 1 } // expected-error {{'fixed' has no setter}}
    func peek() {
        open = 1 // expected-error {{'self' is a constant}}
        remote = 1
        cell = 1
        $open = 1 // expected-error {{'self' is a constant}}
        _open = Open(wrappedValue: 1) // expected-error {{'self' is a constant}}
    }
    mutating func poke() {
        fixed = 1 // expected-error {{'fixed' has no setter}}
        open = 1
        $fixed = 1 // expected-error {{'$fixed' has no setter}}
        $open = 1
    }
}

@dynamicMemberLookup

struct Editor {
    struct Book { let isbn = ""; var page = 0 }
    subscript<T>(dynamicMember path: KeyPath<Book, T>) -> T { Book()[keyPath: path] }
    subscript<T>(dynamicMember path: WritableKeyPath<Book, T>) -> T { get { Book()[keyPath: path] } set {} }
}

func edit(open: inout Editor, closed: Editor) {
    open.page = 1
    open.isbn = "" // expected-error {{'isbn' is a 'let' constant}}
    closed.page = 1 // expected-error {{'closed' is a 'let' constant}}
}
