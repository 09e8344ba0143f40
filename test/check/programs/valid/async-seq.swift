struct Ticks: AsyncSequence { typealias Element = Int; let limit: Int
  struct AsyncIterator: AsyncIteratorProtocol { var n = 0; let limit: Int; mutating func next() async throws -> Int? { try Task.checkCancellation(); n += 1; return n > limit ? nil : n } }
  func makeAsyncIterator() -> AsyncIterator { .init(limit: limit) } }
func run() async throws -> String? { var seen: [String] = []
  for try await t in Ticks(limit: 3).filter({ $0 > 1 }).map(String.init) { seen.append(t) }
  let (stream, sink) = AsyncStream.makeStream(of: Int.self); sink.yield(1); sink.finish()
  async let first = stream.first { _ in true }
  return await first.map { seen[$0] } }
