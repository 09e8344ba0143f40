struct Address { var city = "" }; struct Person { var name = ""; var age = 0; var home: Address? }
extension Sequence { func sorted<V: Comparable>(on k: KeyPath<Element, V>) -> [Element] { sorted { $0[keyPath: k] < $1[keyPath: k] } } }
func with<R, V>(_ r: R, _ k: WritableKeyPath<R, V>, _ v: V) -> R { var c = r; c[keyPath: k] = v; return c }
func == <R, V: Equatable>(k: KeyPath<R, V>, v: V) -> (R) -> Bool { { $0[keyPath: k] == v } }
let people = [with(Person(), \.age, 3)].sorted(on: \.name.count).filter(\.age == 3) // type: people is [Person]
let cities = people.map(\.home?.city), paths: [PartialKeyPath<Person>] = [\.name, \.age] // type: cities is [String?]
let values = paths.map { people[0][keyPath: $0] } // type: values is [Any]
@dynamicMemberLookup struct Ref<T> { var v: T; subscript<U>(dynamicMember k: WritableKeyPath<T, U>) -> Ref<U> { Ref<U>(v: v[keyPath: k]) } }
let age = Ref(v: Person()).age.v // type: age is Int
