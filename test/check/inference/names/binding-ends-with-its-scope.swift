// Names bound by a branch or a loop are unknown outside that branch or loop.
func scan(_ values: [Int]) {
    if let head = values.first { // type: head is Int
        print(head)
    } else {
        print(head) // expected-error {{[unknown-name]}}
    }
    for index in values.indices { print(index) }
    print(index) // expected-error {{[unknown-name]}}
    do {
        let inner = values.count // type: inner is Int
        print(inner)
    }
    print(inner) // expected-error {{[unknown-name]}}
}
