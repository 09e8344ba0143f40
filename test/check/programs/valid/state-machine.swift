enum State { case idle, running(since: Int), done(Result<Int, any Error>) }; enum Event { case start(Int), tick, fail(any Error) }
extension State { mutating func handle(_ e: Event) { self = switch (self, e) {
  case (.idle, .start(let t)): .running(since: t)
  case (.running(let t), .tick) where t > 9: .done(.success(t))
  case (.running(let t), .tick): .running(since: t + 1)
  case (_, .fail(let x)): .done(.failure(x))
  case (.idle, .tick), (.running, .start), (.done, _): self } }
  var label: String { if case .done(.success(let n)) = self { "done \(n)" } else { "busy" } } }
var s = State.idle
outer: for i in 0... { switch i % 3 { case 0: s.handle(.tick); fallthrough; case 1: continue outer; default: break outer } }
