// A local type cannot use the variables of the code around it.

let shared = 1

func outer(seed: Int) {
    let local = 1
    func helper() {}
    func capturing() { print(local) }
    class Inner { var a = seed; func f() { helper(); capturing(); print(local) } } // expected-error {{a local class cannot use 'seed', which belongs to the code around it}} expected-error {{a local class cannot use 'local', which belongs to the code around it}}
    enum E { static func f() -> Int { seed } } // expected-error {{a local enum cannot use 'seed'}}
}

func early() {
    func show() { print(late) }
    let c = { print(late) }
    let late = 1
    show(); c()
}

func global() { struct Reader { var value: Int { shared } } }
