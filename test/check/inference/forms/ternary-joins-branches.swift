// The ternary operator nests to the right and gives the common type of its two branches.
class Pet {}
class Cat: Pet {}
class Dog: Pet {}
let level = 2 // type: level is Int
let number = level > 1 ? 1 : 2.5 // type: number is Double
let maybe = level == 0 ? nil : "some" // type: maybe is String?
let pet = level < 3 ? Cat() : Dog() // type: pet is Pet
let grade = level > 2 ? "a" : level > 1 ? "b" : "c" // type: grade is String
let inner = level > 0 ? level > 5 ? [1] : [] : [2] // type: inner is [Int]
