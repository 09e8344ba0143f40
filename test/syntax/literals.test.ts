import { expect, test } from 'vitest';
import { type Node, parse, regexCaptures, stringValue } from '../../src/syntax/index.js';

function literal<Kind extends Node['kind']>(text: string, kind: Kind): Extract<Node, { kind: Kind }> {
  const { ast, diagnostics } = parse(text, { rule: 'Expression' });
  expect(diagnostics).toEqual([]);
  expect(ast.kind).toBe(kind);
  return ast as Extract<Node, { kind: Kind }>;
}

test.each([
  ['""', ''],
  [String.raw`"a\t\"\\n\u{1F426}\0"`, 'a\t"\\n🐦\0'],
  [String.raw`#"\n\#n"#`, '\\n\n'],
  ['"""\n"""', ''],
  ['"""\n  a\n\n   b\n  """', 'a\n\n b'],
  ['"""\r\n  a \\ \r\n  b\r\n  c\r\n  """', 'a b\nc'],
  ['#"""\n a\\\n b\\#\n c\n """#', 'a\\\nbc'],
  [String.raw`"a\(b)"`, null],
])('the value of %j', (text, value) => {
  expect(stringValue(literal(text, 'StringLiteral'))).toBe(value);
});

test.each([
  [String.raw`/a(?:b)(?=c)[(]\(/`, ''],
  ['/(a)(?<year>b)+(c){1,2}/', '_ year _'],
  ["#/(?P<a>x)(?'b'y)/#", 'a b'],
  ['/(a)?(b)*?(c){0,2}(d){,2}/', '_? _? _? _?'],
  ['/(a)|b/', '_?'],
  ['/((a)|b)(c)/', '_ _?@0 _'],
  ['/(a(b(c)))?/', '_? _?@0 _?@1'],
  ['/(?n)(a)(?<b>c)/', 'b'],
  [String.raw`/\Q(a)\E(?#(b)/`, ''],
  ['#/\n  (a) ?  # (b)\n/#', '_?'],
  ['#/(?x) (a) # (b)/#', '_'],
])('the captures of %j', (text, expected) => {
  const captures = regexCaptures(literal(text, 'RegexLiteral'));
  const described = captures.map(({ name, optional, parent }) => {
    return `${name ?? '_'}${optional ? '?' : ''}${parent === null ? '' : `@${parent}`}`;
  });
  expect(described.join(' ')).toBe(expected);
});

test.each([
  ['/(a‸/', "expected ')'"],
  ['##/a‸)/##', 'closes no group'],
  ['/[a‸/', "expected ']'"],
  ['/a[‸]/', 'must have members'],
  ['/a|‸+/', 'nothing before it to repeat'],
  ['/a‸{3,1}/', 'above the greatest'],
  ['/[‸z-a]/', 'runs backwards'],
  ['/a‸\\q/', "'\\q' is not a valid escape"],
  ['/(‸?z)/', "after '(?'"],
  ['/(?<a>b)(?<‸a>c)/', "two captures are named 'a'"],
  ['/(a)\\‸2/', 'no capture number 2'],
  ['/\\‸k<a>/', "no capture is named 'a'"],
  ['#/\n  a\n  ‸)\n/#', 'closes no group'],
])('the error in %j', (marked, message) => {
  const text = `let a = ${marked}`;
  expect(parse(text.replace('‸', '')).diagnostics).toMatchObject([
    { code: 'invalid-regex', start: text.indexOf('‸'), message: expect.stringContaining(message) },
  ]);
});
