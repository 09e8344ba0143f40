// try? makes the result optional without nesting, try! leaves it alone, and a closure with an uncaught try throws.
func number() throws -> Int { 1 }
func lookup() throws -> String? { nil }
let soft = try? number() // type: soft is Int?
let flattened = try? lookup() // type: flattened is String?
let hard = try! number() // type: hard is Int
let throwing = { try number() } // type: throwing is () throws -> Int
let contained = { try? number() } // type: contained is () -> Int?
let immediate = try? { try number() }() // type: immediate is Int?
