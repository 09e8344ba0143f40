// A function parameter without `@escaping` can be called or lent, but not kept.

var stored: () -> Void = {}
func keep(_ f: @escaping () -> Void) {}
func keepMaybe(_ f: (() -> Void)?) {}
func call(_ f: () -> Void) {}
func generic<T>(_ t: T) {}
func many(_ f: (() -> Void)...) {}
struct Job { var work: () -> Void }
enum Step { case run(() -> Void) }

func uses(f: () -> Void, g: (() -> Void) -> Void, flag: Bool) {
    f()
    (f)()
    call(f)
    g(f)
    keep(f) // expected-error {{cannot be passed for a parameter of type '() -> Void'}}
    keepMaybe(f) // expected-error {{cannot be passed for a parameter of type '(() -> Void)?'}}
    generic(f) // expected-error {{cannot be passed for a parameter of type 'T'}}
    print(f) // expected-error {{cannot be passed for a parameter of type 'Any'}}
    many(f) // expected-error {{cannot be passed for a parameter of type '() -> Void'}}
    _ = Job(work: f) // expected-error {{cannot be passed for a parameter of type '() -> Void'}}
    _ = Step.run(f) // expected-error {{cannot be passed for a parameter of type '() -> Void'}}
    stored = f // expected-error {{cannot be assigned}}
    let a = f
    let b: () -> Void = f // expected-error {{cannot be used as an escaping '() -> Void'}}
    _ = [f] // expected-error {{cannot be used as an escaping '() -> Void'}}
    _ = (f, 1)
    _ = f
    call(flag ? f : f)
    _ = f as () -> Void // expected-error {{cannot be used as an escaping '() -> Void'}}
    keep { f() }
    call { [f] in f() }
    _ = type(of: f)
    withoutActuallyEscaping(f) { keep($0) }
    _ = { (h: () -> Void) in stored = h } // expected-error {{cannot be assigned}}
    let taker: (() -> Void) -> Void = { h in stored = h } // expected-error {{cannot be assigned}}
}

func implicit(f: () -> Void) -> () -> Void { f } // expected-error {{cannot be used as an escaping '() -> Void'}}
typealias Callback = @convention(c) () -> Void
func pass(_ callback: Callback) -> Callback { callback }
func describe(_ f: () -> Void) -> String { "\(f)" } // expected-error {{cannot be interpolated}}
