// Branches and loops in a builder body are rejected unless the builder has the methods for them.
@resultBuilder enum Sum {
    static func buildBlock(_ parts: Int...) -> Int { 0 }
    static func buildOptional(_ part: Int?) -> Int { 0 }
}
@Sum func bonus(_ on: Bool) -> Int {
    1
    if on { 2 }
}
@Sum func either(_ on: Bool) -> Int {
    if on { 1 } else { 2 } // expected-error {{the result builder 'Sum' has no methods for this statement}}
}
@Sum func looped() -> Int {
    for n in 1...3 { n } // expected-error {{the result builder 'Sum' has no methods for this statement}}
}
