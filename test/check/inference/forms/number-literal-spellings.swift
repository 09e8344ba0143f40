// Number literals come in several bases and notations, and default to Int or Double by their form.
let binary = 0b1010_0001 // type: binary is Int
let octal = 0o755 // type: octal is Int
let hex = 0xFF_EC // type: hex is Int
let million = 1_000_000 // type: million is Int
let scientific = 12e3 // type: scientific is Double
let hexFloat = 0x1.8p2 // type: hexFloat is Double
let negative = -0.25 // type: negative is Double
let member = 7.description // type: member is String
let range = 1...3 // type: range is ClosedRange<Int>
let nested = ((1, "a"), 2).0.1 // type: nested is String
let direct = UInt64(18_000_000_000_000_000_000) // type: direct is UInt64
