// A tuple pattern takes a tuple apart element by element, to any depth.
let record = (id: 7, place: (lat: 1.5, name: "quay"), open: true) // type: record is (id: Int, place: (lat: Double, name: String), open: Bool)
let (id, (lat, name), _) = record // types: id is Int; lat is Double; name is String
let (id: key, place: place, open: flag) = record // types: key is Int; place is (lat: Double, name: String); flag is Bool
var (low, high): (Float, Int8) = (0, 1)
let (single) = "alone" // type: single is String
let (quotient, remainder) = id.quotientAndRemainder(dividingBy: 2) // types: quotient is Int; remainder is Int
