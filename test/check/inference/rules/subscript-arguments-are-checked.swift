// A subscript's arguments choose among its overloads and must match one of them.
struct Sheet {
    subscript(row: Int) -> [Double] { [] }
    subscript(named name: String) -> Bool { true }
}
let sheet = Sheet() // type: sheet is Sheet
let row = sheet[0] // type: row is [Double]
let exists = sheet[named: "total"] // type: exists is Bool
let wrongType = sheet[named: 4] // expected-error {{'Int' does not convert to the parameter type 'String'}}
let notIndexed = exists[0] // expected-error {{'Bool' has no subscript}}
