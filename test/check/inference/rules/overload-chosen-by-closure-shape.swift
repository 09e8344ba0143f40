// The number of parameters a closure declares selects among overloads.
func observe(_ body: () -> Void) -> Int { 0 }
func observe(_ body: (String) -> Void) -> Bool { true }
func observe(_ body: (String, Int) -> Void) -> Double { 0 }
let none = observe { print("x") } // type: none is Int
let one = observe { name in print(name) } // types: one is Bool; name is String
let two = observe { name, count in print(name, count) } // types: two is Double; name is String; count is Int
