class Label { var text: String! ; var tag: Any? }
class Screen { var label: Label!; func setUp() { label = Label(); label.text = "a"; label.text += "b"; label?.tag = 1 } }
let s = Screen(); let n = s.label.text.count, t = s.label.text, i = s.label.tag as? Int ?? 0 // type: s is Screen
let things: [Any] = [1, "a", [1.5], (1, 2), { 1 }]
for x in things { switch x { case let n as Int where n > 0: print(n); case is String: break; case let d as [Double]: print(d); case let (a, b) as (Int, Int): print(a + b); case let f as () -> Int: print(f()); default: break } }
let hs: [AnyHashable: Any] = [1: "a", "b": 2]; let one = hs[1] as? String
