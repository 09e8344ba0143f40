protocol Node { var html: String { get } }
extension String: Node { var html: String { self } }
@resultBuilder enum HTML { static func buildBlock(_ p: [any Node]...) -> [any Node] { p.flatMap { $0 } }
  static func buildExpression(_ n: any Node) -> [any Node] { [n] }
  static func buildOptional(_ p: [any Node]?) -> [any Node] { p ?? [] }
  static func buildEither(first p: [any Node]) -> [any Node] { p }
  static func buildEither(second p: [any Node]) -> [any Node] { p }
  static func buildArray(_ p: [[any Node]]) -> [any Node] { Array(p.joined()) } }
struct Tag: Node { let name: String; @HTML let children: () -> [any Node]; var html: String { "<\(name)>" + children().map(\.html).joined() } }
func page(_ items: [Int], title: String?) -> Tag { Tag(name: "body") {
  if let title { Tag(name: "h1") { title } }
  for i in items { switch i { case 0: "zero"; case 1...: Tag(name: "b") { String(i) }; default: "neg" } } } }
