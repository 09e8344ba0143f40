// Optionals that are hidden by a conversion, and values that only seem optional.

class Box { var value = 0 }

func optionals(i: Int?, ii: Int??, iuo: Int!, n: Int, list: [Int?], box: Box?, f: () -> Int, dict: [String: Int]) -> Any {
    print(i) // expected-warning {{'Int?' becomes 'Any' here}}
    print(iuo) // expected-warning {{'Int?' becomes 'Any' here}}
    print(list)
    let a: [Any] = list // expected-warning {{'[Int?]' becomes '[Any]' here, which hides that it is optional}}
    let b: Any? = i
    let c: Any? = ii // expected-warning {{'Int??' becomes 'Any?' here}}
    let d: [Any] = [i, 1] // expected-warning {{'Int?' becomes 'Any' here}}
    let e: [String: Any] = ["a": i] // expected-warning {{'Int?' becomes 'Any' here}}
    print("\(i) \(iuo)") // expected-warning {{this interpolates the optional 'Int?' itself, not the value inside it}} expected-warning {{this interpolates the optional 'Int?' itself, not the value inside it}}
    print("\(i as Int?) \(String(describing: i)) \((i))") // expected-warning {{this interpolates the optional 'Int?' itself, not the value inside it}}
    print(box?.value) // expected-warning {{'Int?' becomes 'Any' here}}
    print(dict["a"]) // expected-warning {{'Int?' becomes 'Any' here}}
    print(i ?? "none")
    print(n > 0 ? i : 1) // expected-warning {{'Int?' becomes 'Any' here}}
    _ = n == nil // expected-warning {{'Int' is never 'nil', so this is always false}}
    _ = nil == n // expected-warning {{'Int' is never 'nil'}}
    _ = n ?? 1 // expected-warning {{'Int' is never 'nil'}}
    _ = iuo ?? 1
    _ = iuo == nil
    _ = n == .none // expected-warning {{'Int' is never 'nil'}}
    _ = Box() === nil // expected-warning {{'Box' is never 'nil'}}
    _ = Box() == nil // expected-warning {{'Box' is never 'nil'}}
    _ = (i ?? 1) ?? 2 // expected-warning {{'Int' is never 'nil'}}
    _ = String(describing: i)
    _ = (a, b, c, d, e)
    _ = n as Int? ?? 1
    return i // expected-warning {{'Int?' becomes 'Any' here}}
}

func others(size: (width: Int, height: Int), action: @escaping () -> Void, side: Side?) {
    let _: (height: Int, width: Int) = size // expected-warning {{converting '(width: Int, height: Int)' to '(height: Int, width: Int)' reorders its elements, which is deprecated}}
    print("\(action)") // expected-warning {{this interpolates a function, not its result}}
    switch side { case .none: break; default: break } // expected-warning {{this '.none' is 'nil', not 'Side.none'; write the one that is meant}}
}

enum Side { case none, left }
