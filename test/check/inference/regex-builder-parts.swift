import RegexBuilder

// Each partial block is solved by itself, so the overloads for up to ten captures are not tried in combination.
let entry = Regex { // type: entry is Regex<(Substring, Substring, Int, Substring?)>
  "#"
  Capture { OneOrMore(.word) }
  ":"
  ZeroOrMore(.whitespace)
  TryCapture { OneOrMore(.digit) } transform: { Int($0) }
  Optionally { Capture { "!" } }
  Anchor.endOfLine
}
