// Creating a generic type is an error when nothing determines one of its generic arguments.
struct Pool<Item> {
    init() {}
    init(first: Item) {}
}
let named = Pool<String>() // type: named is Pool<String>
let seeded = Pool(first: 2.5) // type: seeded is Pool<Double>
let typed: Pool<Int> = Pool()
let unknown = Pool() // expected-error {{nothing here determines the generic parameter 'Item'}}
