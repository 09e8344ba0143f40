// An enum pattern must name a real case and, if it lists a payload, fit its shape and labels.
enum Message { case move(x: Int, y: Int), say(String), quit }
func route(_ m: Message) {
    if case .move(x: let a, y: 0) = m { print(a) } // type: a is Int
    if case .move(_, let b) = m { print(b) } // type: b is Int
    if case Message.say = m { print("talk") }
    if case .shout = m { print("loud") } // expected-error {{the type '_OptionalNilComparisonType' has no member 'shout'}}
    if case .quit(let code) = m { print(code) } // expected-error {{the case 'quit' has no associated values to match}}
    if case .move(_, _, _) = m { print("three") } // expected-error {{this pattern of 3 elements cannot match a value of type '(x: Int, y: Int)'}}
}
