// Contextual keywords are ordinary names, and reserved words work as labels, after a dot, or in backticks.
let get = 1, set = 2.5, left = "l", lazy = true // types: get is Int; set is Double; left is String; lazy is Bool
let `class` = [get]
func find(in text: String, for mark: Character, default fallback: Int) -> Int { fallback }
let found = find(in: left, for: "l", default: `class`[0]) // type: found is Int
enum Mode { case `default`, `repeat` }
let mode = Mode.default // type: mode is Mode
let mixed = (set, lazy, Mode.repeat) // type: mixed is (Double, Bool, Mode)
