func greet(_ names: [String], quietly: Bool) {
    unless names.isEmpty || quietly {
        for name in names {
            // Nobody is greeted twice.
            unless name.hasSuffix("again") { print("Hello, \(name)") }
        }
    }
}

greet(["Ada", "Ada again"], quietly: false)
