// Overloads that differ only in their labels are told apart by the labels at the call.
func find(id: Int) -> String { "" }
func find(index: Int) -> Double { 0 }
func find(_ raw: Int) -> Bool { true }
let byId = find(id: 1) // type: byId is String
let byIndex = find(index: 1) // type: byIndex is Double
let byPosition = find(1) // type: byPosition is Bool
let reference = find(index:) // type: reference is (Int) -> Double
