// Associated types of one name from two protocols are a single type with both sets of constraints.
protocol Cached { associatedtype Key: Hashable; var cacheKey: Key { get } }
protocol Sorted { associatedtype Key: Comparable; var sortKey: Key { get } }
func keys<T: Cached & Sorted>(_ value: T) -> Set<T.Key> {
    let ordered = value.cacheKey < value.sortKey // type: ordered is Bool
    return ordered ? [value.sortKey] : []
}
struct Entry: Cached, Sorted { var cacheKey = "a"; var sortKey = "b" } // types: cacheKey is String; sortKey is String
let set = keys(Entry()) // type: set is Set<String>
