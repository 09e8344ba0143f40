struct Config: Sendable { let name: String; var tags: [String] }
final class Counter: @unchecked Sendable { private var n = 0; func bump() -> Int { n += 1; return n } }
@globalActor actor Disk { static let shared = Disk() }
@Disk var cache: [String: Int] = [:]
@Disk func save(_ c: Config) { cache[c.name] = c.tags.count }
func run(_ job: @escaping @Sendable () async -> Int) -> Task<Int, Never> { Task.detached(priority: .low, operation: job) }
func main() async { let c = Counter(); let t = run { c.bump() }; await save(Config(name: "\(await t.value)", tags: [])); let n = await MainActor.run { 1 }; print(n) }
