@available(*, deprecated, renamed: "fresh") func stale() {}
func fresh() {}
@available(macOS 13, *) struct New { func go() {} }
func run() { if #available(macOS 13, *) { New().go() }; guard #unavailable(iOS 99) else { return } }
#if swift(>=5.9) && !os(Windows)
typealias Word = UInt
#else
typealias Word = Missing
#endif
@available(*, deprecated) func caller() { stale() }
let w = Word.max // type: w is UInt
