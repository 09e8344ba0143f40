// An is pattern tests the subject's type, and an as pattern also binds it at that type.
protocol Named { var name: String { get } }
func describe(_ value: Any) {
    switch value {
    case is Bool, is Float: print("simple")
    case let list as [Int] where !list.isEmpty: // type: list is [Int]
        let head = list.first // type: head is Int?
        print(head ?? 0)
    case let named as any Named: // type: named is any Named
        let label = named.name // type: label is String
        print(label)
    case 0 as Int: print("zero")
    default: break
    }
}
