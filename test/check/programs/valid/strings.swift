func caesar(_ s: String, _ k: UInt32) -> String { String(String.UnicodeScalarView(s.unicodeScalars.map { u in
  guard ("a"..."z").contains(u) else { return u }
  return Unicode.Scalar((u.value - 97 + k) % 26 + 97)! })) }
func wrap(_ t: String, _ w: Int) -> [String] { t.split(whereSeparator: \.isWhitespace).reduce(into: [""]) { ls, word in
  if ls[ls.count - 1].count + word.count > w { ls.append(String(word)) } else { ls[ls.count - 1] += " " + word } } }
let counts = "hello".reduce(into: [:]) { $0[$1, default: 0] += 1 } // type: counts is [Character: Int]
let top = counts.max { ($0.value, $1.key) < ($1.value, $0.key) }?.key // type: top is Character?
var s = "abc"; s.insert(contentsOf: "xy", at: s.index(s.startIndex, offsetBy: 1)); s.removeAll { "xy".contains($0) }
if let m = s.firstMatch(of: /(?<l>\w)(\d)?/) { print(m.l, m.2 ?? "") }
let parts = s.split(separator: "b").map { $0.uppercased() } + [s.replacing("a", with: "b")] // type: parts is [String]
