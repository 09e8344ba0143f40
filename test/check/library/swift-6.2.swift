// compiler: 6.2
func total(_ values: Span<Int>) -> Int {
  var sum = 0
  for index in values.indices { sum += values[index] }
  return sum
}

func header(of bytes: RawSpan) -> UInt32 { bytes.extracting(first: 4).unsafeLoadUnaligned(as: UInt32.self) }

let numbers = [1, 2, 3]
let sum = total(numbers.span) // type: sum is Int
let squares = [Int](capacity: 2) { output in output.append(4) } // type: squares is [Int]
let last = numbers.enumerated().last?.offset // type: last is Int?
let shown = "\(numbers.first, default: "none")"
let named = Task(name: "count") { 1 } // type: named is Task<Int, Never>

protocol Plugin: SendableMetatype {}
func register<T: SendableMetatype>(_: T.Type) {}
register(Int.self)

func gather() async -> Int? {
  await withTaskGroup { group in
    group.addTask { 1 }
    return await group.next()
  }
}

let epoch = ContinuousClock().systemEpoch // expected-error {{[unknown-member]}}
