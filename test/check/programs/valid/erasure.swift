protocol Producer<Output> { associatedtype Output; mutating func next() -> Output? }
struct AnyProducer<Output>: Producer { private var step: () -> Output?
  init<P: Producer>(_ p: P) where P.Output == Output { var p = p; step = { p.next() } }
  mutating func next() -> Output? { step() } }
struct Ones: Producer { func next() -> Int? { 1 } }
func take(_ n: Int, from p: inout some Producer<Int>) -> [Int] { (0..<n).compactMap { _ in p.next() } }
var all: [any Producer<Int>] = [Ones(), AnyProducer(Ones())]
let first = all[0].next() // type: first is Int?
var ones = Ones()
let three = take(3, from: &ones) // type: three is [Int]
