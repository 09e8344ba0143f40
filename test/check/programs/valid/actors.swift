actor Bank { private var balances: [String: Int] = [:]; nonisolated let name: String
  enum Failure: Error { case poor(needed: Int) }
  init(name: String) { self.name = name }
  func withdraw(_ n: Int, from a: String) throws(Failure) -> Int { let b = balances[a, default: 0]; guard b >= n else { throw .poor(needed: n - b) }; balances[a] = b - n; return b - n }
  func transfer(to other: isolated Bank) { other.balances["x"] = 1 } }
@MainActor final class Model { var text = ""; let bank = Bank(name: "b")
  func load() { Task { [weak self] in guard let self else { return }
    do { let left = try await bank.withdraw(1, from: bank.name); text = "\(left)" } catch { text = "\(error)" } } } }
func all(_ b: Bank) async throws -> [Int] { try await withThrowingTaskGroup(of: Int.self) { g in
  for i in 1...3 { g.addTask { try await b.withdraw(i, from: "a") } }
  return try await g.reduce(into: []) { $0.append($1) } } }
