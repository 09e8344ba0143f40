// Tuple labels may be added or dropped by conversion but not replaced with different ones.
let point = (x: 1, y: 2) // type: point is (x: Int, y: Int)
let plain: (Int, Int) = point
let relabelled: (row: Int, column: Int) = plain
let renamed: (row: Int, column: Int) = point // expected-error {{'(x: Int, y: Int)' does not convert to the declared type '(row: Int, column: Int)'}}
let longer: (Int, Int, Int) = plain // expected-error {{'(Int, Int)' does not convert to the declared type '(Int, Int, Int)'}}
