// A local value hides every outer declaration with its base name.
func scale(_ n: Int) -> Int { n * 2 }
func scale(by factor: Double) -> Double { factor }
func outside() -> Double { scale(by: 2) }
func inside() -> String {
    let scale = "major" // type: scale is String
    _ = scale(3) // expected-error {{a value of type 'String' cannot be called}}
    return scale
}
