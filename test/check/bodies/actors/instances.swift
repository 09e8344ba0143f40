// The state of an actor is used freely only on that very actor.

class Bag { var size = 0 }

actor Store {
    let name = "depot"
    let bag = Bag()
    var stock = 0
    var items: [Int] = []
    static var opened = 0
    subscript(i: Int) -> Int { get { i } set {} }
    init() { stock = 1; restock() } // expected-warning {{'restock()' is isolated to its actor, so this use from outside may be a data race}}
    init(slow: Bool) async { restock() }
    deinit { print(stock) }
    func restock() { stock += 1; self.items.append(1); items.forEach { stock += $0 } }
    func later() async {}
    nonisolated func peek() -> Int { stock } // expected-error {{'stock' is isolated to its actor and cannot be read synchronously from outside}}
    nonisolated func poke() { restock() } // expected-error {{'restock()' is isolated to its actor and cannot be called synchronously from outside}}
    nonisolated func wait() async -> Int { await stock }
    static func make(store: Store) { store.restock() } // expected-error {{'restock()' is isolated to its actor and cannot be called synchronously from outside}}
    func trade(with other: Store) {
        other.restock() // expected-error {{'restock()' is isolated to its actor and cannot be called synchronously from outside}}
        _ = other.stock // expected-error {{'stock' is isolated to its actor and cannot be read synchronously from outside}}
        other.stock = 1 // expected-error {{'stock' is isolated to its actor and cannot be changed from outside}}
        Task { restock() }
        Task { await restock() } // expected-warning {{[needless-await]}}
        Task.detached { self.restock() } // expected-error {{[missing-await]}}
        Task.detached { await self.restock() }
        Task { [weak self] in self?.restock() } // expected-error {{[missing-await]}}
        Task { [self] in restock() }
        send { self.restock() } // expected-error {{'restock()' is isolated to its actor and cannot be called synchronously from outside}}
        keep { self.restock() }
        func local() { restock() }
        @Sendable func apart() { restock() } // expected-error {{'restock()' is isolated to its actor and cannot be called synchronously from outside}}
        defer { restock() }
        print(name)
    }
    func child() async { async let n = stock; _ = await n; await restock() } // expected-warning {{[needless-await]}}
}

func send(_ f: @escaping @Sendable () -> Void) {}
func keep(_ f: @escaping () -> Void) {}
func bump(_ n: inout Int) {}

func outside(store: Store) {
    _ = store.name
    _ = store.stock // expected-error {{'stock' is isolated to its actor and cannot be read synchronously from outside}}
    store.restock() // expected-error {{'restock()' is isolated to its actor and cannot be called synchronously from outside}}
    _ = store[0] // expected-error {{'subscript(_:)' is isolated to its actor and cannot be read synchronously from outside}}
    _ = store.restock // expected-error {{'restock()' is isolated to its actor and cannot be used as a value from outside}}
    _ = Store.opened
    _ = Store()
    _ = \Store.stock // expected-error {{'stock' is isolated to its actor and cannot be named from outside}}
}

func waiting(store: Store, maybe: Store?) async {
    _ = store.stock // expected-error {{[missing-await]}}
    _ = await store.stock
    _ = store.bag // expected-warning {{'bag' is isolated to its actor}}
    _ = await store.bag
    _ = await store.name // expected-warning {{[needless-await]}}
    await store.items.append(1) // expected-warning {{[needless-await]}} expected-error {{'items' is isolated to its actor and cannot be changed from outside}}
    await store.stock += 1 // expected-warning {{[needless-await]}} expected-error {{'stock' is isolated to its actor and cannot be changed from outside}}
    store[0] = 1 // expected-error {{'subscript(_:)' is isolated to its actor and cannot be changed from outside}}
    bump(&store.stock) // expected-error {{'stock' is isolated to its actor and cannot be changed from outside}}
    _ = await store.items.count
    maybe?.restock() // expected-error {{[missing-await]}}
    await maybe?.restock()
    _ = await store.peek() // expected-warning {{[needless-await]}}
    [1].forEach { _ in store.restock() } // expected-error {{'restock()' is isolated to its actor and cannot be called synchronously from outside}}
}

func inside(store: isolated Store) { store.restock(); store.stock = 1 }
func calls(store: Store) async { inside(store: store); await inside(store: store) } // expected-error {{[missing-await]}}

actor Vault {
    let bag = Bag()
    var count = 0
    var twice: Int { count * 2 }
    init() { _ = twice } // expected-warning {{'twice' is isolated to its actor}}
    nonisolated func now() -> Int { assumeIsolated { vault in vault.count } }
}
