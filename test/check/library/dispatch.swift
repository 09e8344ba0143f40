import Dispatch

@MainActor func redraw() {}

final class Worker {
  let queue = DispatchQueue(label: "work", qos: .utility, attributes: .concurrent)
  var total = 0

  func run() -> Int {
    DispatchQueue.main.async { redraw() }
    queue.asyncAfter(deadline: .now() + 0.5) { self.total += 1 }
    queue.asyncAfter(deadline: .now() + .milliseconds(5), execute: DispatchWorkItem {})
    queue.async(flags: .barrier) { [weak self] in self?.total = 0 }
    queue.sync { total += 1 }
    let outcome = DispatchSemaphore(value: 0).wait(timeout: .distantFuture) // type: outcome is DispatchTimeoutResult
    let copy = queue.sync { total } // type: copy is Int
    let timer = DispatchSource.makeTimerSource(queue: queue)
    print(copy, outcome, timer)
    return queue.sync { total }
  }

  func slip() {
    queue.asnyc {} // expected-error {{[unknown-member]}}
    queue.asyncAfter(deadline: 1) {} // expected-error {{[type-mismatch]}}
  }
}
