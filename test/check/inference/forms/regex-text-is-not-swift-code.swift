// Braces, quotes and other punctuation inside a regex literal do not affect the code around it.
struct Template {
    func opener() -> Regex<Substring> { /\{"/ }
    var closer: Regex<(Substring, Substring)> {
        return /(['`])[}]/
    }
    func strip(_ text: String) -> String { text.replacing(/[{}"]@#/, with: "") }
}
let opener = Template().opener() // type: opener is Regex<Substring>
let closer = Template().closer // type: closer is Regex<(Substring, Substring)>
