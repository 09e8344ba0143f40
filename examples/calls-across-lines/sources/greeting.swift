func greet(_ names: [String]) {
    for name in names.sorted() {
        print("Hello, \(name)!")
    }
}
