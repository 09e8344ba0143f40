// Where the failed constraint alone does not help, a note states the rule or the cure.
protocol Tool {}
func heaviest<T: Tool>(_ tools: [T]) {} // expected-note {{declared here}}
func same<V>(_ value: V, by test: (V, V) -> Bool) {}
struct Card { var rank: Int }

func uses(tools: [any Tool], cards: [Card], words: [String], error: any Error) {
  // expected-note@+1 {{'any Tool' is an existential}}
  heaviest(tools) // expected-error {{[missing-conformance]}}
  // expected-note@+1 {{'Card' does not conform to 'Comparable'}}
  _ = cards.sorted(by: <) // expected-error {{no operator '<' takes 'Card' and 'Card'}}
  // expected-note@+1 {{'Card' declares no operator '+'}}
  _ = cards.reduce(0, +) // expected-error {{no operator '+' takes 'Int' and 'Card'}}
  // expected-note@+1 {{'Int?' is optional; unwrap it}}
  _ = words.map { Int($0) }.reduce(0, +) // expected-error {{[no-matching-overload]}}
  // expected-note@+1 {{'any Error' is an existential}}
  same(error, by: ==) // expected-error {{[no-matching-overload]}}
  // expected-note@+1 {{'Card' does not conform to 'Equatable'}}
  _ = cards[0] == cards[1] // expected-error {{[operator-not-applicable]}}
}

// expected-note@+1 {{an optional closure escapes already}}
func send(then: @escaping (() -> Void)?) {} // expected-error {{[not-a-function-type]}}
