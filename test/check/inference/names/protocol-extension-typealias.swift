// A typealias declared in a protocol's extension can be used in that protocol's own where clause.
protocol Keyed { associatedtype Key; var key: Key { get } }
protocol Record: Keyed where Key == Identifier {}
extension Record { typealias Identifier = Int }
struct Row: Record { var key: Int }
func lookup<R: Record>(_ record: R) -> Int {
    let key = record.key // type: key is Int
    return key + 1
}
let found = lookup(Row(key: 1)) // type: found is Int
