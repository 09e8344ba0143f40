enum Lex: Error, Equatable { case end, bad(Character, at: Int) }
func digit(_ c: Character, at i: Int) throws(Lex) -> Int { guard let d = c.wholeNumberValue else { throw .bad(c, at: i) }; return d }
func retry<T, E>(_ n: Int, _ f: () throws(E) -> T) throws(E) -> T { for _ in 1..<n { if let v = try? f() { return v } }; return try f() }
func sum(_ s: String) -> Result<Int, Lex> { var t = 0
  do { for (i, c) in s.enumerated() { t += try digit(c, at: i) } } catch .bad(_, let at) where at == 0 { return .success(0) } catch { return .failure(error) }
  return .success(t) }
let r = sum("1").map(String.init).flatMapError { _ in Result<String, Never>.success("") }.get() // type: r is String
let v = try retry(2) { () throws(Lex) in try digit("1", at: 0) } // type: v is Int
