// Giving up on a type is an error unless an import that we cannot see explains it.
func nils(flag: Bool) {
  let x = flag ? nil : nil // expected-error {{nothing here determines the type of 'nil'}}
  let y: Int = x!.whatever.foo()
}

struct Box<T> { var value: T }
func unboxed(any: Any, box: Box<Int>) {
  if case is Box = any {} // expected-error {{the generic parameter 'T'}}
}

class Base<T> {}
class Derived<T>: Base<T> {}
func downcast(base: Base<Int>) {
  if case is Derived = base {}
}

func capturedEarly() {
  let run = {
    let early = { late.nonsense } // expected-error {{[unknown-member]}}
    let late = 1
  }
}

struct Unnamed {
  let (_, _) = (1, missing) // expected-error {{[unknown-name]}}
  #nowhere(1) // expected-error {{[unknown-macro]}}
}

// The operators of a local type are found only as witnesses.
func local() {
  struct Meters: Equatable {
    static func == (left: Meters, right: Meters) -> Bool { true }
    static func + (left: Meters, right: Meters) -> Meters { left }
  }
  _ = Meters() == Meters()
  _ = Meters() + Meters() // expected-error {{[operator-not-applicable]}}
}
