struct Parser<A> { let run: (inout Substring) -> A?
  func map<B>(_ f: @escaping (A) -> B) -> Parser<B> { .init { run(&$0).map(f) } }
  func flatMap<B>(_ f: @escaping (A) -> Parser<B>) -> Parser<B> { Parser<B> { s in guard let a = run(&s) else { return nil }; return f(a).run(&s) } } }
extension Parser where A == Int { static let int = Parser { s in let p = s.prefix(while: \.isNumber); s.removeFirst(p.count); return Int(p) } }
extension Parser: ExpressibleByUnicodeScalarLiteral, ExpressibleByExtendedGraphemeClusterLiteral, ExpressibleByStringLiteral where A == Void {
  init(stringLiteral t: String) { self.init { s in guard s.hasPrefix(t) else { return nil }; s.removeFirst(t.count); return () } } }
func zip<A, B>(_ a: Parser<A>, _ b: Parser<B>) -> Parser<(A, B)> { a.flatMap { x in b.map { (x, $0) } } }
let pair = zip(.int, zip("," as Parser<Void>, .int)).map { $0 + $1.1 } // type: pair is Parser<Int>
var input = "1,2"[...]
let out = pair.run(&input) // type: out is Int?
