func name(of digit: Int) -> String {
    switch digit { // expected-warning {{each case returns a value}}
    case 0: return "zero"
    case 1: return "one"
    default: fatalError()
    }
}

func describe(_ flag: Bool) {
    let text: String
    switch flag { // expected-warning {{each case assigns to one variable}}
    case true: text = "on"
    case false: text = "off"
    }
    switch text { // expected-warning {{the cases do something else}}
    case "on": print(text)
    default: break
    }
}
