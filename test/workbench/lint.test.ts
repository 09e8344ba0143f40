import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type LintFinding, lintGrammar, loadGrammar } from '../../src/index.js';
import { lintModel } from '../../src/workbench/lint/index.js';
import { modelOf } from './diagram/helpers.js';
import { TINY } from './grammars.js';

/** Each finding as its code and the text that it marks. */
function findingsIn(source: string): string[] {
  return lintModel(modelOf(source)).map(({ code, start, end }) => `${code}: ${source.slice(start, end).trim()}`);
}

function onlyFindingIn(source: string): LintFinding {
  const findings = lintModel(modelOf(source));
  expect(findings).toHaveLength(1);
  return findings[0];
}

describe('shadowed alternatives', () => {
  test.each([
    ['r = "<" | "<="', ['"<="']],
    ['r = "a" | "b" | "a"', ['"a"']],
    ['r = digit+ -- int\n | digit+ "." digit+ -- float', ['digit+ "." digit+']],
    ['r = "a"? | "b"', ['"b"']],
    ['r = letter | "a".."f"', ['"a".."f"']],
    ['r = "a" | "b" | ("a" | "b")+', ['("a" | "b")+']],
    ['R = "(" (Name | Call) ")"  Name = letter+  Call = Name "(" ")"', ['Call']],
    ['R = "x" | R "!" -- more', ['R "!"']],
    ['R = R "+" -- one\n | R "++" -- two\n | "x"', ['R "++"']],
    ['R = ~#space "(" | "("', ['"("']],
    ['r = "<" | sign  sign = "<=" | ">"', ['"<="']],
    ['r = "<" | sign  sign = "<=" | "<>"', ['sign']],
    ['r = either<"a", "ab">  either<x, y> = x | y', ['y']],
    ['r = listOf<("a" | "ab"), ",">', ['"ab"']],
  ])('%j has %j', (rules, expected) => {
    expect(findingsIn(`G { ${rules}\n}`)).toEqual(expected.map((text) => `shadowed-alternative: ${text}`));
  });

  test.each([
    'r = "<=" | "<"',
    'r = "a".."f" | letter',
    'r = "a" ~"b" | "a"',
    'r = "a" ~any | "a"',
    'r = ~"\\u0007" any | any',
    'r = "\\u0000".."\\u{10FFFE}" | "a".."\\u{10FFFF}"',
    'r = ~("some rare words") letter | letter',
    'R = "f" (~#(" "* "\\n") "(" | "(")',
    'R = R "++" -- two\n | R "+" -- one\n | "x"',
    'R = "y" | R "!" -- more\n | "x"',
    'r = "<" | sign | "(" sign ")" -- inner\n sign = "<=" | ">"',
    'r = either<"a", "ab"> either<"ab", "a">  either<x, y> = x | y',
  ])('%j has none', (rules) => {
    expect(findingsIn(`G { ${rules}\n}`)).toEqual([]);
  });

  test('an example shows a way that the search does not find', () => {
    const rules = 'r = ~secret pair | pair  pair = letter+  secret = letter "x" letter "y" letter "z" ~(~("q" "q"))';
    expect(findingsIn(`G { ${rules} }`)).toEqual(['shadowed-alternative: pair']);
    expect(findingsIn(`G {\n //+ "axayazqq"\n ${rules} }`)).toEqual([]);
  });

  test('the input is one that the whole rule rejects', () => {
    const { message, notes, input } = onlyFindingIn('G { R = digit ("<" | "<=") digit }');
    expect(message).toBe(`"<=" is never taken: "<" comes first, and matches '<' at the start of '<='`);
    expect(notes).toMatchObject([{ column: 16 }]);
    expect(input).toEqual({ rule: 'R', text: expect.stringMatching(/^\d <= \d$/) });
  });
});

describe('keywords', () => {
  const names = 'name = letter (alnum | "_")*';

  test.each([
    [`S = "let" name  ${names}`, 'let', /'let\w+' is read as 'let \w+'/],
    [`S = Sign? name  Sign = not  not = "not"  ${names}`, 'not', /'not\w+' (is read as|cannot be a name)/],
    [`S = kw<"let"> name  kw<w> = w ~digit  ${names}`, 'let', /is read as/],
    [`S = Prefixed<"let">  Prefixed<w> = w name  ${names}`, 'let', /is read as/],
    [`S = caseInsensitive<"let"> name  ${names}`, 'let', /is read as/],
    [`S = "(" ("true" | name) ")"  ${names}`, 'true', /'truex' cannot be a name/],
    [`S = (~"end" name)* "end"  ${names}`, 'end', /'endx' cannot be a name/],
    ['name = ~keyword letter+  keyword = "if"', 'if', /'ifx' cannot be a name/],
    ['name = ~keyword letter alnum*  keyword = "if" ~letter', 'if', /'if1' cannot be a name/],
  ])('%j swallows a name', (rules, word, effect) => {
    const source = `G { ${rules} }`;
    const { code, start, end, message, input } = onlyFindingIn(source);
    expect([code, source.slice(start, end)]).toEqual(['keyword-swallows-name', `"${word}"`]);
    expect(message).toMatch(effect);
    expect(input?.text).toMatch(new RegExp(`${word}\\w`));
  });

  test.each([
    `S = kw<"let"> name  kw<w> = w ~(alnum | "_")  ${names}`,
    `S = "print" "(" name ")"  ${names}`,
    `S = name size  size = digit+ "px"  ${names}`,
    'S = "[" ("true" | "false")* "]"',
    'name = ~keyword letter+  keyword = "if" ~letter',
  ])('%j does no harm', (rules) => {
    expect(findingsIn(`G { ${rules} }`)).toEqual([]);
  });
});

describe('unreachable rules', () => {
  test.each([
    ['a = b  b = "x"  c = d "!" -- loud\n d = c?', ['c']],
    ['A = "x"  space += comment  comment = "#"', []],
    ['a = "x"  space += comment  comment = "#"', ['space']],
    ['a = ~b w<c>  b = "x"  c = "y"  w<x> = x', []],
    ['a = "x"\n // lint-allow: unreachable-rule\n b = c  c = "y"  d = "z"', ['d']],
  ])('%j has %j', (rules, expected) => {
    expect(findingsIn(`G { ${rules} }`)).toEqual(expected.map((name) => `unreachable-rule: ${name}`));
  });

  test('the start rule can be chosen', () => {
    const grammar = loadGrammar('G { a = "x"  b = a  c = "y" }');
    expect(lintGrammar(grammar, { rule: 'b' }).map(({ rule }) => rule)).toEqual(['c']);
    expect(() => lintGrammar(grammar, { rule: 'd' })).toThrow("'d'");
  });
});

describe('recursion on both sides', () => {
  test.each([
    ['E = E "-" E -- minus\n | "1"', "'1 - 1 - 1' is read as '1 - (1 - 1)'"],
    ['e = e "-" e -- minus\n | "1"', "'1-1-1' is read as '1-(1-1)'"],
    ['E = E "+" "1" -- plus\n | "-" E -- negative\n | "1"', "'- 1 + 1' is read as '- (1 + 1)'"],
    ['E = Minus | "1"  Minus = E "-" E', "'1 - 1 - 1' is read as '1 - (1 - 1)'"],
    ['E = E "-" Operand -- minus\n | "1"  Operand = E', "'1 - 1 - 1' is read as '1 - (1 - 1)'"],
  ])('%j groups to the right', (rules, grouping) => {
    const { code, message, input } = onlyFindingIn(`G { ${rules} }`);
    expect(code).toBe('left-and-right-recursion');
    expect(message).toBe(`'E' is both left- and right-recursive, so ${grouping}`.replace('E', rules[0]));
    expect(grouping).toContain(`'${input?.text}' is`);
  });

  test.each([
    'E = E "-" T -- minus\n | T  T = "(" E ")" -- group\n | "1"',
    'E = T "^" E -- power\n | T  T = "1"',
    'E = E "[" E "]" -- index\n | "1"',
    'E = E "-" T -- minus\n | T  T = "\\\\" E -- lambda\n | "1"',
  ])('%j does not', (rules) => {
    expect(findingsIn(`G { ${rules} }`)).toEqual([]);
  });
});

describe('dialects', () => {
  const parent = 'G { r = "ab" | "x" | s  s = "s" }\n';

  test.each([
    ['H <: G { s += "t" }', []],
    ['H <: G { r := "q" }', []],
    ['H <: G { r += "a" }', ['shadowed-alternative: "a"']],
    ['H <: G { r := ... | "abc" }', ['shadowed-alternative: "abc"']],
    ['H <: G { s += "" }', ['shadowed-alternative: ""']],
    ['H <: G { mine = "m" }', ['unreachable-rule: mine']],
    ['H <: G {\n // lint-allow: shadowed-alternative\n r += "a" }', []],
  ])('%j answers for %j', (dialect, expected) => {
    expect(findingsIn(parent + dialect)).toEqual(expected);
  });

  test('what a dialect does to the rules that it inherits can be allowed above it', () => {
    const base = 'G { r = name | "if"  name = ~reserved letter+  reserved = "if" ~letter }\n';
    const dialect = 'H <: G { reserved := "_" | "__" }';
    expect(findingsIn(base + dialect)).toEqual(['shadowed-alternative: "if"', 'shadowed-alternative: "__"']);
    expect(findingsIn(`${base}// lint-allow: shadowed-alternative\n${dialect}`)).toEqual([
      'shadowed-alternative: "__"',
    ]);
  });

  test('a statement after those of Swift loses its keyword to names', () => {
    const grammar = loadGrammar(
      'Mine <: Swift { Statement := ... | Unless  Unless = kw<"unless"> ConditionList Block }',
    );
    expect(lintGrammar(grammar)).toMatchObject([
      { code: 'shadowed-alternative', input: { text: expect.stringMatching(/^unless /) } },
    ]);
  }, 60_000);
});

const ownGrammars = ['grammar', 'examples']
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)))
  .filter((name) => name.endsWith('.ohm'));

test.each(ownGrammars)(
  '%s is clean',
  (path) => {
    const findings = lintModel(modelOf(readFileSync(path, 'utf8')));
    expect(findings.map(({ line, message }) => `${line}: ${message}`)).toEqual([]);
  },
  60_000,
);

test.each([TINY, 'Empty { }', 'G { r<x> = x }', 'G { r = r }'])(
  'a grammar with no trap has no finding: %#',
  (source) => {
    expect(findingsIn(source)).toEqual([]);
  },
);
