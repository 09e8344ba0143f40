// The memberwise initialiser lets callers omit variables that have an initial value or an optional type.
struct Order<Item> {
    var item: Item
    var quantity = 1 // type: quantity is Int
    var note: String?
    let currency = "EUR" // type: currency is String
    var isBulk: Bool { quantity > 9 }
}
let least = Order(item: "pen") // type: least is Order<String>
let noted = Order(item: 2.5, note: "gift") // type: noted is Order<Double>
let full = Order(item: [1], quantity: 3, note: nil) // type: full is Order<[Int]>
let make = Order<Bool>.init(item:quantity:note:) // type: make is (Bool, Int, String?) -> Order<Bool>
