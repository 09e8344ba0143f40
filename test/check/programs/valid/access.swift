public struct Token { public private(set) var text: String; fileprivate var id = 0; private static var next = 0
  public init(_ text: String) { self.text = text; Self.next += 1; id = Token.next }
  private struct Secret { var n = 0 }; private var secret = Secret() }
extension Token: Hashable { public static func == (a: Token, b: Token) -> Bool { a.secret.n == b.secret.n }; public func hash(into h: inout Hasher) { h.combine(id) } }
private extension Token { var short: Substring { text.prefix(3) } }
fileprivate func show(_ t: Token) -> String { "\(t.short)\(t.id)" }
public protocol Named { var text: String { get } }; extension Token: Named {}
print(show(Token("a")))
