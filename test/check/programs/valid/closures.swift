final class Bus { private var handlers: [ObjectIdentifier: [(Any) -> Void]] = [:]
  @discardableResult func on<E>(_: E.Type = E.self, _ h: @escaping (E) -> Void) -> Self { handlers[ObjectIdentifier(E.self), default: []].append { ($0 as? E).map(h) }; return self }
  func post<E>(_ e: E) { handlers[ObjectIdentifier(E.self)]?.forEach { $0(e) } } }
func memo<A: Hashable, B>(_ f: @escaping ((A) -> B, A) -> B) -> (A) -> B { var c: [A: B] = [:]
  func go(_ a: A) -> B { if let b = c[a] { return b }; let b = f(go, a); c[a] = b; return b }; return go }
let fib = memo { (fib: (Int) -> Int, n: Int) in n < 2 ? n : fib(n - 1) + fib(n - 2) } // types: fib is (Int) -> Int; fib is (Int) -> Int
final class View { var n = 0; lazy var bus = Bus().on { [unowned self] (e: Int) in n += e }.on(String.self) { print($0) } }
