// A name bound by guard is available in later conditions and after the statement, but not in its else block.
func initial(of name: String?) -> Character {
    guard let text = name, let letter = text.first else { // types: text is String; letter is Character
        print(letter) // expected-error {{'letter' is used before its declaration}}
        return "?"
    }
    let copy = letter // type: copy is Character
    print(text)
    return copy
}
