// A method hides a global function with the same base name, even when only the global's arguments match.
func format(_ value: Int, width: Int) -> String { return "" }
struct Cell {
    func format() -> String { return "cell" }
    func render() -> String {
        let own = format() // type: own is String
        print(format(7, width: 3)) // expected-error {{'format' here means the instance method, which hides the function 'format(_:width:)' of the module 'main'; write 'main.format' for that}}
        return own
    }
}
let free = format(7, width: 3) // type: free is String
