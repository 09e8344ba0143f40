func later(_ job: @escaping () -> Void) {}
func now(_ job: () -> Void) {}
func perhaps(_ job: (() -> Void)?) {}

func bump(_ n: inout Int) {
    now { n += 1 }
    later { [n] in print(n) }
    later { n += 1 } // expected-error {{this function value escapes, so it cannot capture the 'inout' parameter 'n'}}
    perhaps { now { print(n) } } // expected-error {{[escaping-capture]}}
    func step() { n += 1 }
    step()
    now(step)
    later(step) // expected-error {{[escaping-capture]}}
}
func keep(_ job: () -> Void) -> () -> Void {
    withoutActuallyEscaping(job) { lent in later { lent() } }
    return { job() } // expected-error {{cannot capture the non-escaping parameter 'job'}}
}
struct Feed {
    var count = 0
    func show() { later { print(count) } }
    mutating func reload() {
        later { [self] in print(count) }
        Task { count = 1 } // expected-error {{cannot capture the mutating 'self'}}
    }
}
final class Model {
    var count = 0 { didSet { later { print(self.count) } } }
    init() { later { self.count = 1 } }
}
func reenter(_ visit: (() -> Void) -> Void) {
    visit { print("fine") }
    visit { visit {} } // expected-error {{an argument that uses the non-escaping parameter 'visit'}}
}

func enqueue(_ task: ((@escaping () -> Void)) -> Void) {}
func finishes() {
    enqueue { done in later { done() } }
}
func atOnce(_ visit: (() -> Void) -> Void) {
    { lent in lent {} }(visit)
}
