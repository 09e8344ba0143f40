// Names bound or declared in one case are visible only in that case.
enum Reply { case text(String), code(Int) }
func show(_ reply: Reply) {
    switch reply {
    case .text(let body): // type: body is String
        let size = body.count // type: size is Int
        print(size)
    case .code(let number): // type: number is Int
        let size = Double(number) // type: size is Double
        print(size, body) // expected-error {{there is no 'body' in scope}}
    }
    print(number) // expected-error {{[unknown-name]}}
}
