// A parameter of tuple type takes one parenthesised tuple, not separate arguments.
func plot(_ point: (Int, Int)) -> Bool { point.0 < point.1 }
func mark(at point: (Double, Double)) -> Double { point.0 }
let plotted = plot((1, 2)) // type: plotted is Bool
let marked = mark(at: (0.5, 1.5)) // type: marked is Double
let loose = plot(1, 2) // expected-error {{'plot' takes one tuple, not 2 arguments}}
let looseLabelled = mark(at: 0.5, 1.5) // expected-error {{'mark' takes one tuple, not 2 arguments}}
