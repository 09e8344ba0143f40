final class LRU<Key: Hashable, Value> {
  private final class Node { let key: Key; var value: Value; var next: Node?; weak var previous: Node?
    init(_ key: Key, _ value: Value) { self.key = key; self.value = value } }
  private var table: [Key: Node] = [:]
  private var head: Node?, tail: Node?
  let capacity: Int
  init?(capacity: Int) { guard capacity > 0 else { return nil }; self.capacity = capacity }
  subscript(key: Key) -> Value? {
    get { table[key].map { touch($0); return $0.value } }
    set { if let newValue { let node = table[key] ?? Node(key, newValue); node.value = newValue; table[key] = node; touch(node) } else { table[key] = nil } }
  }
  private func touch(_ node: Node) { node.previous?.next = node.next; (node.next, head) = (head, node); if tail === node { tail = node.previous } }
}
let cache = LRU<String, [Int]>(capacity: 2)! // type: cache is LRU<String, [Int]>
cache["a"]?.append(1)
let hit = cache["a"]?.first // type: hit is Int?
