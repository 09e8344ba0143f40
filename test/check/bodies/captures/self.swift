// An escaping closure has to show that it keeps `self`.

func keep(_ f: @escaping () -> Void) {}
func keepMaybe(_ f: (() -> Void)?) {}
func call(_ f: () -> Void) {}
func lazily(_ f: @autoclosure () -> Int) {}
func postponed(_ f: @autoclosure @escaping () -> Int) {}

class Timer {
    var ticks = 0
    static var all = 0
    lazy var a: Int = { ticks }()
    lazy var b: () -> Int = { ticks } // expected-error {{[implicit-self-in-closure]}}
    lazy var c = ticks + 1
    func fire() {}
    static func make() { keep { all += 1 } }
    func start() {
        keep { ticks += 1 } // expected-error {{[implicit-self-in-closure]}}
        keep { _ = fire } // expected-error {{[implicit-self-in-closure]}}
        keep { self.ticks += 1; ticks += 1 } // expected-error {{[implicit-self-in-closure]}}
        keep { [self] in fire() }
        keep { [unowned self] in fire() }
        keep { [weak self] in guard let self else { return }; fire() }
        keep { [weak self] in if let self = self { fire() } }
        keep { [self] in keep { fire() } } // expected-warning {{'fire' uses a 'self' that this closure does not capture strongly; write 'self' before it}}
        keep { [self] in call { fire() } }
        keep { call { fire() } } // expected-error {{[implicit-self-in-closure]}}
        call { keep { fire() } } // expected-error {{[implicit-self-in-closure]}}
        keep { [me = self] in fire() } // expected-warning {{'me' is never used}} expected-error {{[implicit-self-in-closure]}}
        keepMaybe { fire() } // expected-error {{[implicit-self-in-closure]}}
        let closure = { fire() } // expected-error {{[implicit-self-in-closure]}}
        _ = { fire() }()
        lazily(ticks)
        postponed(ticks) // expected-error {{[implicit-self-in-closure]}}
        Task { fire() }
        Task { keep { fire() } } // expected-error {{[implicit-self-in-closure]}}
        Task.detached { fire() } // expected-error {{[implicit-self-in-closure]}}
        keep { func local() { fire() } } // expected-error {{[implicit-self-in-closure]}}
        func local() { fire(); keep { fire() } } // expected-error {{[implicit-self-in-closure]}}
        _ = [1].lazy.map { $0 + ticks } // expected-error {{[implicit-self-in-closure]}}
        _ = [1].map { $0 + ticks }
        keep { _ = Self.all }
        _ = closure
    }
}

class Sub: Timer { override func fire() { keep { super.fire() }; keep { [self] in super.fire() } } } // expected-error {{'super' cannot be used in a closure that lists 'self' among its captures}}
struct Value { var n = 0; func run() { keep { print(n) } } }
protocol Plain { var n: Int { get } }
protocol Object: AnyObject { var n: Int { get } }
extension Plain { func run() { keep { print(n) } } }
extension Object { func run() { keep { print(n) } } } // expected-error {{[implicit-self-in-closure]}}
