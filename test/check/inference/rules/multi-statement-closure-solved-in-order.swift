// The statements of a closure are solved in order, so a later one cannot change an earlier one's types.
func dim(_ level: Float) {}
let annotated = { (on: Bool) in // type: annotated is (Bool) -> Void
    let level: Float = 0.5
    dim(on ? level : 0)
}
let defaulted = { (on: Bool) in
    let level = 0.5
    if on { dim(level) } // expected-error {{'Double' does not convert to the parameter type 'Float'}}
}
