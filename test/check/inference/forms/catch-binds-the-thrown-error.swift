// A catch pattern binds parts of the thrown error, and a bare catch binds the whole of it as error.
enum Parse: Error { case at(line: Int, text: String) }
struct Denied: Error { var user = "" } // type: user is String
func open() throws {}
do {
    try open()
} catch Parse.at(let line, let text) where line > 0 { // types: line is Int; text is String
    let place = (line, text) // type: place is (Int, String)
    print(place)
} catch let denied as Denied { // type: denied is Denied
    let who = denied.user // type: who is String
    print(who)
} catch {
    let other = error // type: other is any Error
    print(other)
}
