// An optional chain adds a single level of optionality however many links it has.
class Room { var lamp: Lamp?; var tags = ["a"] } // type: tags is [String]
class Lamp { var watts = 40.0; func colour() -> String? { nil } } // type: watts is Double
let room: Room? = Room()
let watts = room?.lamp?.watts // type: watts is Double?
let colour = room?.lamp?.colour() // type: colour is String?
let tag = room?.tags[0] // type: tag is String?
let mapped = room.map { $0.lamp } // type: mapped is Lamp??
let flattened = room.flatMap { $0.lamp } // type: flattened is Lamp?
let sure = room?.lamp?.watts ?? 0 // type: sure is Double
