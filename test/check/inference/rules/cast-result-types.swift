// The as and as! casts give the target type, as? gives its optional, and is gives Bool.
class Media {}
class Movie: Media { var minutes = 90 } // type: minutes is Int
let item: Media = Movie()
let up = Movie() as Media // type: up is Media
let maybe = item as? Movie // type: maybe is Movie?
let forced = item as! Movie // type: forced is Movie
let test = item is Movie // type: test is Bool
let minutes = (item as? Movie)?.minutes // type: minutes is Int?
let literal = 3 as Float // type: literal is Float
