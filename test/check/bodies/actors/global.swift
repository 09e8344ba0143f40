// A global actor is written or inherited, and closures keep it unless they may run concurrently.

class Bag {}
func send(_ f: @escaping @Sendable () -> Void) {}
func keep(_ f: @escaping () -> Void) {}
@MainActor var title = ""
@MainActor func draw() {}

@MainActor class View {
    var width = 0
    let id = 1
    static var count = 0
    static let zero = 0
    func layout() { draw(); width = 1 }
    nonisolated func describe() -> Int { width + id } // expected-error {{'width' is isolated to 'MainActor' and cannot be read synchronously from outside}}
    struct Nested { func run() { draw() } } // expected-error {{'draw()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
    deinit { layout(); print(width) } // expected-error {{'layout()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
}

class Button: View { func press() { layout() } }
extension View { func more() { draw() } }
@MainActor protocol Screen { func show() }
struct Home: Screen { func show() { draw() }; func other() { draw() } }
struct Away { func other() { draw() } } // expected-error {{'draw()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
extension Away: Screen { func show() { draw() }; func third() { draw() } } // expected-error {{'draw()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
extension Screen { func extra() { draw() } }
@MainActor struct Model { var count = 0; var bag = Bag(); var twice: Int { count * 2 } }
@MainActor enum Mode { case on; func run() {} }
@globalActor actor Disk { static let shared = Disk() }
@Disk func save() { draw() } // expected-error {{'draw()' is isolated to 'MainActor' and cannot be called synchronously from 'Disk'}}
@Disk func saveLater() async { draw(); await draw() } // expected-error {{[missing-await]}}

func plain(view: View, model: Model, screen: any Screen) {
    draw() // expected-error {{'draw()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
    _ = title // expected-error {{'title' is isolated to 'MainActor' and cannot be read synchronously from outside}}
    title = "" // expected-error {{'title' is isolated to 'MainActor' and cannot be changed from outside}}
    view.layout() // expected-error {{'layout()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
    _ = view.width // expected-error {{'width' is isolated to 'MainActor' and cannot be read synchronously from outside}}
    _ = view.id
    _ = View.count // expected-error {{'count' is isolated to 'MainActor' and cannot be read synchronously from outside}}
    _ = View.zero // expected-warning {{'zero' is isolated to 'MainActor'}}
    _ = View() // expected-error {{'init()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
    _ = model.count
    _ = model.bag // expected-error {{'bag' is isolated to 'MainActor' and cannot be read synchronously from outside}}
    _ = model.twice // expected-error {{'twice' is isolated to 'MainActor' and cannot be read synchronously from outside}}
    _ = Mode.on
    screen.show() // expected-error {{'show()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
    _ = draw
    keep(draw) // expected-warning {{converting '@MainActor () -> Void' to '() -> Void' forgets that it runs on 'MainActor'}}
    keep { draw() } // expected-error {{'draw()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
    Task { draw() } // expected-error {{[missing-await]}}
    Task { @MainActor in draw() }
    Task { await draw() }
    Task { await MainActor.run { draw() } }
    MainActor.assumeIsolated { draw() }
    let typed: @MainActor () -> Void = { draw() }
    typed() // expected-error {{'typed' is isolated to 'MainActor' and cannot be called synchronously from outside}}
}

@MainActor func main(view: View) async {
    draw()
    await draw() // expected-warning {{nothing that this 'await' covers is 'async'}}
    keep { draw() }
    send { draw() } // expected-error {{'draw()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
    keep(draw)
    Task { draw() }
    Task.detached { draw() } // expected-error {{[missing-await]}}
    Task.detached { title = "" } // expected-error {{'title' is isolated to 'MainActor' and cannot be changed from outside}}
    save() // expected-error {{[missing-await]}}
    func local() { draw() }
    await withTaskGroup(of: Void.self) { group in draw(); group.addTask { draw() } } // expected-error {{[missing-await]}}
}

func defaults(n: String = title) {} // expected-error {{'title' is isolated to 'MainActor' and cannot be read synchronously from outside}}
struct Plain { var view = View() } // expected-error {{'init()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
class PlainClass { let view = View() } // expected-error {{'init()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
@MainActor class Owner { var view = View(); static let shared = Owner() }
class Sub: PlainClass { @MainActor func f() {} }
class SubSub: Sub { override func f() { draw() } }
@preconcurrency @MainActor func legacy() {}
func old() { legacy() }
draw() // expected-error {{'draw()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
let view = View() // expected-error {{'init()' is isolated to 'MainActor' and cannot be called synchronously from outside}}
