// The layout that the proposal is meant to allow.
func area(width: Int, height: Int) -> Int {
    guard max
        (width, height) < 1000
    else { return 0 }
    return width * height
}
