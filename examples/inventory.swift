// A small program to try the commands on.

enum Category: String {
    case tool, food, book
}

struct Item {
    let name: String
    let category: Category
    var quantity: Int
    var price: Double

    var value: Double { Double(quantity) * price }
}

struct Inventory {
    private(set) var items: [Item] = []

    mutating func add(_ item: Item) {
        if let index = items.firstIndex(where: { $0.name == item.name }) {
            items[index].quantity += item.quantity
        } else {
            items.append(item)
        }
    }

    func names(in category: Category) -> [String] {
        items.filter { $0.category == category }.map(\.name).sorted()
    }
}

var inventory = Inventory()
inventory.add(Item(name: "hammer", category: .tool, quantity: 2, price: 12.5))
inventory.add(Item(name: "rice", category: .food, quantity: 10, price: 1.8))

let tools = inventory.names(in: .tool)
let total = inventory.items.reduce(0) { sum, item in sum + item.value }
let dearest = inventory.items.max { $0.price < $1.price }

for name in tools {
    print("tool: \(name)")
}
print("total \(total), dearest \(dearest?.name ?? "none")")
