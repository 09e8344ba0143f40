// Instances of different classes join to their nearest shared superclass.
class Animal {}
class Bird: Animal {}
class Owl: Bird {}
class Wren: Bird {}
class Trout: Animal {}
let birds = [Owl(), Wren()] // type: birds is [Bird]
let all = [Owl(), Trout()] // type: all is [Animal]
let one = Bool.random() ? Wren() : Bird() // type: one is Bird
let named = ["o": Owl(), "t": Trout()] // type: named is [String: Animal]
