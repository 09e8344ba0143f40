import { describe, expect, test } from 'vitest';
import { parse } from '../../src/syntax/index.js';
import { fixed } from './helpers.js';

/** The text with `‸` where its one error starts, part of the message, and the text after the fix if there is one. */
type Mistake = readonly [text: string, message: string, corrected?: string];

const mistakes: Readonly<Record<string, readonly Mistake[]>> = {
  lists: [
    ['f(a‸ b)', "expected ',' between the items of the argument list", 'f(a, b)'],
    ['func f(a: A‸\n  b: B) {}', "expected ',' between the items of the parameter list", 'func f(a: A,\n  b: B) {}'],
    ['f(a,‸, b)', "unexpected ',' in the argument list", 'f(a, b)'],
    ['f(g(a)‸\nlet b = 1', "expected ')' to end the argument list", 'f(g(a))\nlet b = 1'],
    ['f([1, 2‸)', "expected ']' to end the array", 'f([1, 2])'],
    ['let a: [B‸ = []', "expected ']' to end the array type", 'let a: [B] = []'],
    ['let a: [B: C‸ = [:]', "expected ']' to end the dictionary type", 'let a: [B: C] = [:]'],
    ['let a: Set<B‸ = []', "expected '>' to end the generic arguments", 'let a: Set<B> = []'],
    ['struct S<T‸ {}', "expected '>' to end the generic parameters", 'struct S<T> {}'],
    ['@objc(a:‸\nfunc f() {}', "expected ')' to end the attribute's arguments", '@objc(a:)\nfunc f() {}'],
    ['func f() throws(E‸ {}', "expected ')' to end the thrown type", 'func f() throws(E) {}'],
    ['for a in zip(b, c‸ {\n  d\n}', "expected ')'", 'for a in zip(b, c) {\n  d\n}'],
    ['f(a:‸ , b)', "expected an expression after ':'"],
    ['[a: 1, b:‸ ]', "expected an expression after ':'"],
    ['@available(iOS ‸1e3) func f()', "unexpected '1e3' in the list of platforms"],
    ['try self.init\n  a‸: b,\n  c: d', "unexpected ': b,'"],
  ],
  directives: [
    ['switch a {\n#if A\n‸f()\n#endif\ndefault: g()\n}', "unexpected 'f()'"],
    ['#if A\n#else\n‸#else\n#endif', "unexpected '#else' after '#else'"],
    ['#if A\nf()\n// the end\n‸', "expected '#endif'"],
  ],
  'older spellings': [
    ['if let a = b ‸where a > 0 { c(a) }', "no longer has 'where' between conditions", 'if let a = b, a > 0 { c(a) }'],
    ['print(‸$)', "'$' is a keyword", 'print(`$`)'],
  ],
  braces: [
    ['if a { b‸', "expected '}' to end the 'if'", 'if a { b }'],
    ['f {\n  a‸', "expected '}' to end the closure", 'f {\n  a\n}'],
    [
      'struct S {\n  func f() {\n    a‸\n  func g() {}\n}',
      "expected '}' to end the function",
      'struct S {\n  func f() {\n    a\n  }\n  func g() {}\n}',
    ],
    [
      'struct S {\n  var a: A‸\n    b\n  }\n  var c: C\n}',
      "expected '{' to start the block that ends on line 4",
      'struct S {\n  var a: A {\n    b\n  }\n  var c: C\n}',
    ],
    ['func f() {\n  if a {\n  }\n  ‸}\n}', "unexpected '}'", 'func f() {\n  if a {\n  }\n  \n}'],
    ['while a‸\n  b\n}', "expected '{' to start the body of the loop", 'while a {\n  b\n}'],
    ['enum E‸\n  case a\n}', "expected '{' to start the body of the enum", 'enum E {\n  case a\n}'],
    ['switch a‸\ncase 1: b\n}', "expected '{' to start the body of the 'switch'", 'switch a {\ncase 1: b\n}'],
    ['struct S {\n  init()‸\n    self.a = 1\n  }\n}', "expected '{' to start the body of the initializer"],
    ['a\n‸}\nb', "unexpected '}' with no opening bracket to match", 'a\n\nb'],
    ['if a ‸b {}', "unexpected 'b' before the body of the 'if'"],
    ['extension A‸', "expected '{' to start the body of the extension"],
    ['do‸', "expected '{' to start the body of the 'do'"],
  ],
  declarations: [
    ['let ‸class = 1', "'class' is a keyword", 'let `class` = 1'],
    ['enum E { case ‸default }', "'default' is a keyword", 'enum E { case `default` }'],
    ['func ‸2d() {}', "'2d' cannot be a name"],
    ['struct‸ {}', 'expected a name for the struct'],
    ['import‸', 'expected a name for the module'],
    ['var‸ : Int', "expected a name after 'var'"],
    ['enum E { case a,‸ }', "expected the name of a case after ','"],
    ['func f‸ {}', "expected '(' to start the parameters of the function"],
    ['func f(a‸ A) {}', "expected ':' between the name of the parameter and its type", 'func f(a: A) {}'],
    ['func f(a‸) {}', "expected ':' and a type"],
    ['struct S { subscript(a: A)‸ {} }', "expected '->'"],
    ['typealias A‸', "expected '=' and the type"],
    ['struct S { @objc‸ }', "expected a declaration after '@objc'"],
    ['struct S { ‸print(a) }', "unexpected 'print(a)' where a declaration should start"],
    ['struct S { ‸f() {} }', "expected 'func'", 'struct S { func f() {} }'],
    ['let a ‸=1', "'=' needs space on both sides", 'let a = 1'],
    ['a‸= 1', "'=' needs space on both sides", 'a = 1'],
    ['‸operator +', "declared with one of 'prefix', 'infix' and 'postfix'"],
  ],
  effects: [
    ['func f() throws ‸async {}', "'async' must come before 'throws'", 'func f() async throws {}'],
    ['func f() -> ‸throws A {}', "'throws' must come before '->'", 'func f() throws -> A {}'],
    ['func f() -> A ‸async {}', "'async' must come before '->'", 'func f() async -> A {}'],
    ['func f() ‸try {}', "expected 'throws', not 'try'", 'func f() throws {}'],
    ['func f() ‸await -> A {}', "expected 'async', not 'await'", 'func f() async -> A {}'],
  ],
  'removed syntax': [
    ['‸for var i = 0; i < n; i += 1 {}', "no longer has the C-style 'for'", 'for i in 0..<n {}'],
    ['‸for (var i = 1; i <= a.b; i++) {}', "no longer has the C-style 'for'", 'for i in 1...a.b {}'],
    ['‸for ;; {}', "no longer has the C-style 'for'"],
    ['let a: ‸protocol<A, B>', "write 'A & B'", 'let a: A & B'],
    ['let a: ‸protocol<>', "write 'Any'", 'let a: Any'],
    ['let a: ‸A -> B', 'expected parentheses around the parameter', 'let a: (A) -> B'],
    ['func f<T ‸where T: P>() {}', "no longer has 'where' inside generic parameters"],
  ],
  statements: [
    ['a = 1‸ b = 2', "expected ';' or a line break between two statements", 'a = 1; b = 2'],
    ['a;‸;', "unexpected ';'", 'a;'],
    ['guard a‸ {}', "expected 'else'", 'guard a else {}'],
    ['if‸ {}', "expected a condition after 'if'"],
    ['for a‸ {}', "expected 'in' and the sequence"],
    ['repeat {}‸', "expected 'while'"],
    ['switch a { case 1‸ }', "expected ':' to end the label", 'switch a { case 1: }'],
    ['switch a { case‸ : b }', "expected a pattern after 'case'"],
    ['switch a { ‸b }', "where a 'case' or 'default' should start"],
    ['‸case 1: a', "outside a 'switch' or an enum"],
    ['a\n‸else {}', "without an 'if' before it"],
    ['#if A\nb‸', "expected '#endif'", '#if A\nb\n#endif'],
    ['#if A\n#else ‸if B\n#endif', 'on the line of a directive'],
    ['switch a {\ncase 1: b\n#if C\ncase 2: d\n#endif\n}\ne +‸', "expected an expression after '+'"],
  ],
  expressions: [
    ['a.‸', "expected the name of a member right after '.'"],
    ['a ? b‸', "expected ':' and a second value"],
    ['a as?‸', "expected a type after 'as?'"],
    ['a = ‸- b', "the prefix operator '-' must touch its operand", 'a = -b'],
    ['_ = { (a) -> B‸ c }', "expected 'in'", '_ = { (a) -> B in c }'],
    ['Swift::‸', "expected a name after '::'"],
    ['a < b; c < (d + e); f(‸', "expected ')'", 'a < b; c < (d + e); f()'],
  ],
  literals: [
    ['a = ‸12px', "'12px' is not a number"],
    [`a = ‸'b"'`, 'written in double quotes', 'a = "b\\""'],
    ['a = ‸#"b', `expected '"#' to end the string`, 'a = #"b"#'],
    ['a = ‸"""\n\\q', `expected '"""' to end the string`],
    ['"a‸\\q"', "'\\q' is not an escape"],
    ['"‸\\u{D800}"', "'\\u{D800}' is not an escape"],
    ['"\\(a‸"', "expected ')' to end the interpolation", '"\\(a)"'],
    ['"‸\\(a\n)"', 'must stay on its line'],
    ['"""\n  a\n‸ b\n  """', 'must start with the indentation', '"""\n  a\n  b\n  """'],
    ['"""\na‸"""', 'must stand on a line of its own'],
    ['"""\na‸\\\n"""', 'cannot end in a backslash'],
    ['a = ‸#/b', "expected '/#' to end the regular expression"],
    ['a ‸/* b', "expected '*/'"],
    ['‸\u00A0', "unexpected '\\u{a0}'"],
  ],
};

describe.each(Object.entries(mistakes))('%s', (_area, cases) => {
  test.each(cases)('%j', (...[marked, message, corrected]) => {
    const text = marked.replace('‸', '');
    const { diagnostics } = parse(text);
    expect(diagnostics).toEqual([
      expect.objectContaining({ start: marked.indexOf('‸'), message: expect.stringContaining(message) }),
    ]);
    if (corrected === undefined) return;
    expect(fixed(text, diagnostics[0].fixIts[0])).toBe(corrected);
    expect(parse(corrected).diagnostics).toEqual([]);
  });
});

test('a missing bracket has a note at its partner', () => {
  const [{ notes }] = parse('f(a,\n  [b\n)').diagnostics;
  expect(notes).toMatchObject([{ line: 2, column: 3, message: "to match this '['" }]);
});

test('without recovery, broken text is one error node', () => {
  const { ast, diagnostics } = parse('let a = (1', { recover: false });
  expect(ast.statements).toEqual([{ kind: 'Error', start: 0, end: 10 }]);
  expect(diagnostics).toMatchObject([{ severity: 'error', start: 10 }]);
});

test('text after the start rule is an error', () => {
  expect(parse('Int )', { rule: 'Type' }).diagnostics).toMatchObject([{ start: 4, end: 5 }]);
});

test('a comment among misspelled effects is no effect', () => {
  const [declaration] = parse('func f() try /* async */ throws {}').ast.statements;
  expect(declaration).toMatchObject({ effects: { async: null, throws: 'throws' } });
});

test.each([
  ['for var i=0; i<n; i+=1 {}', 'i in 0..<n'],
  ['for (var i = 1; /* up to */ i <= a.count; ++i) {}', 'i in 1...a.count'],
  ['for var i = 0; j < n; i++ {}', undefined],
  ['for var i = 0; i < n; i += 10 {}', undefined],
])('the fix-it for %j is %j', (text, header) => {
  const { diagnostics } = parse(text);
  expect(diagnostics.map(({ code }) => code)).toEqual(['removed-syntax']);
  expect(diagnostics[0].fixIts[0]?.edits[0].text).toBe(header);
});
