// Inout values, arrays and strings convert to pointer parameters at a call.
func read(_ p: UnsafePointer<Int>) -> Int { p.pointee }
func write(_ p: UnsafeMutablePointer<Int>) -> Bool { true }
func length(_ p: UnsafePointer<CChar>) -> UInt { 0 }
var single = 1 // type: single is Int
var many = [1, 2, 3] // type: many is [Int]
let fromInout = read(&single) // type: fromInout is Int
let fromArray = read(many) // type: fromArray is Int
let wroteOne = write(&single) // type: wroteOne is Bool
let wroteMany = write(&many) // type: wroteMany is Bool
let fromString = length("text") // type: fromString is UInt
