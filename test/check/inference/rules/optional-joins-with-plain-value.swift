// Joining an optional with a non-optional value gives an optional of the common type.
class Shape {}
class Ring: Shape {}
class Star: Shape {}
let maybe: Int? = 1
let surely = 2 // type: surely is Int
let numbers = [surely, maybe] // type: numbers is [Int?]
let ring: Ring? = nil
let shapes = [ring, Shape()] // type: shapes is [Shape?]
let picked = Bool.random() ? maybe : surely // type: picked is Int?
let both = [ring, Star() as Star?] // type: both is [Shape?]
