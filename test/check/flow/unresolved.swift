import Elsewhere // expected-warning {{Elsewhere}}

func mayExit(_ n: Int) -> Int {
    guard n > 0 else { quit(1) }
    if n > 1 { return n }
    quit(2)
}
func stillMissing(_ n: Int) -> Int {
    log(n)
    if n > 1 { return n }
} // expected-error {{[missing-return]}}
func initialized(_ n: Int?) {
    let value: Int, other: Int
    if let n { value = n } else { quit(1) }
    print(value)
    log(other) // expected-error {{[used-before-initialization]}}
}
func lends(_ n: inout Int) {
    schedule { n += 1 }
    exchange(&n, &n)
    store(0xFFFF_FFFF_FFFF_FFFF, 1 / 0)
}
struct Screen: View {
    @State var title: String
    init() {}
    var body: some View {
        Text(title)
        if title.isEmpty { Spacer() }
    }
}
struct Row {
    @Built let label: String
    init() { label = "" }
}
class Panel: Widget {
    let width: Int
    init(width: Int) {
        super.init(frame: .zero) // expected-error {{[uninitialized-at-super-init]}}
    }
}
