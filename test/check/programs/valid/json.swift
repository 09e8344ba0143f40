indirect enum JSON: Equatable { case null, bool(Bool), number(Double), string(String), array([JSON]), object([String: JSON]) }
extension JSON: ExpressibleByNilLiteral, ExpressibleByIntegerLiteral, ExpressibleByStringLiteral, ExpressibleByArrayLiteral, ExpressibleByDictionaryLiteral {
  init(nilLiteral: ()) { self = .null }; init(integerLiteral v: Int) { self = .number(Double(v)) }; init(stringLiteral v: String) { self = .string(v) }
  init(arrayLiteral e: JSON...) { self = .array(e) }; init(dictionaryLiteral e: (String, JSON)...) { self = .object(.init(uniqueKeysWithValues: e)) } }
extension JSON: Encodable { func encode(to e: any Encoder) throws { var c = e.singleValueContainer()
  switch self { case .null: try c.encodeNil(); case .bool(let b): try c.encode(b); case let .number(n): try c.encode(n); case .string(let s): try c.encode(s); case .array(let a): try c.encode(a); case .object(let o): try c.encode(o) } } }
let doc: JSON = ["a": [1, nil, "x"], "b": ["c": 2]]
if case .object(let o) = doc, case .array(let items)? = o["a"], items.contains(1) { print(items.count) }
