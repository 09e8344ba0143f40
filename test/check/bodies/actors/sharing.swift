// What a `@Sendable` closure may share with the code around it.

class Bag {}
func send(_ f: @escaping @Sendable () -> Void) {}
func plain() {}

func sending(f: @escaping () -> Void) {
    send(f) // expected-warning {{this function is not known to be safe to run concurrently, as '@Sendable () -> Void' has to be}}
    send(plain) // expected-warning {{[function-not-sendable]}}
    let g = { print(1) }
    send(g) // expected-warning {{[function-not-sendable]}}
}

func captures() {
    var count = 0
    let bag = Bag()
    send { count += 1 } // expected-warning {{the variable 'count' is changed by code that may run concurrently}}
    send { print(count) } // expected-warning {{the variable 'count' is read by code that may run concurrently}}
    send { print(bag) }
    Task { count += 1 }
    Task.detached { print(count) }
}
