// An available overload wins over an unavailable one that would otherwise match better.
@available(*, unavailable)
func scale(_ value: Int) -> Int { value }
func scale(_ value: Double) -> Double { value }
@available(*, unavailable)
func tag(_ value: String) -> String { value }
func tag<T>(_ value: T) -> [T] { [value] }
let scaled = scale(3) // type: scaled is Double
let tagged = tag("x") // type: tagged is [String]
