import { describe, expect, test } from 'vitest';
import { notationOf } from '../../../src/engine/notation.js';
import { swiftGrammar } from '../../../src/syntax/index.js';
import { LanguageBuilder } from '../../../src/workbench/diagram/track/language.js';
import { LiteralBuilder } from '../../../src/workbench/diagram/track/literal.js';
import { modelOf, spell, trackOf } from './helpers.js';

const COMMON = String.raw`
  A = digit "a" digit digit  B = digit "b" digit digit
  kw<text> = text ~alnum
  gapToNextLine = " "* "\n"`;

const grammarOf = (rules: string): string => `G { ${rules}\n${COMMON} }`;

describe('the language', () => {
  test.each([
    ['a list', 'R = A ("," A)*', '{A / ","}'],
    ['a list of rows', 'R = A B (";" A B)* "."', '{A B / ";"} "."'],
    ['one and more', 'R = A A*', '{A}'],
    ["Ohm's lists", 'R = ListOf<A, ","> NonemptyListOf<B, ("+" | "-")>', '[{A / ","}] {B / "+" | "-"}'],
    ['a separator that would be read backwards', 'R = NonemptyListOf<A, (~B ",")>', 'A [{<not B> "," A}]'],
    ['a lexical list among tokens', 'R = listOf<digit, ".">', 'listOf(digit, ".")'],
    ['left recursion', 'R = R "(" ")" -- call\n | R "." A -- member\n | B', 'B [{"(" ")" | "." A}]'],
    ['a chain of operators', 'R = R "+" A -- plus\n | R "-" A -- minus\n | A', '{A / "+" | "-"}'],
    ['left recursion with parameters', 'R<x> = R<x> "+" x -- plus\n | x', '{$x / "+"}'],
    ['an alternative before the left recursion', 'R = B | R "!" -- more\n | A', 'B | A [{"!"}]'],
    ['left recursion that never grows', 'R = A | R "!" -- more', 'A | R "!"'],
    ['right recursion', 'R = A "," R -- more\n | A', '{A / ","}'],
    ['a shared start', 'R = A "x" -- x\n | A "y" -- y\n | A', 'A ["x" | "y"]'],
    ['a shared start with another alternative between', 'R = A "x" | B "y" | A "z"', 'A "x" | B "y" | A "z"'],
    ['a shared start that shadows', 'R = A | A "x" -- x', 'A | A "x"'],
    ['a shared end', 'R = "+" A | "-" A', '("+" | "-") A'],
    ['a shared end after starts that overlap', 'R = "<" A | "<=" A', '"<" A | "<=" A'],
    ['keyword helpers', 'R = kw<"if"> A else\n else = "else" ~letter', "'if' A 'else'"],
    ['keywords in any case', 'R = from A\n from = caseInsensitive<"from"> ~alnum', "'from'i A"],
    ['a helper of punctuation', 'R = Round<A>\n Round<x> = "(" ListOf<x, ","> ")"', '"(" [{A / ","}] ")"'],
    ['a helper that names rules', 'R = "x" Typed<kw<"a">>\n Typed<x> = x ":" B', '"x" Typed(\'a\')'],
    ['a rule that only applies a helper', 'R = Typed<A>\n Typed<x> = x ":" B', 'A ":" B'],
    ['a helper that applies itself', 'R = "x" Nest<A>\n Nest<x> = "(" Nest<x>? x ")"', '"x" Nest(A)'],
    ['a phrase within a row', 'R = A Result?\n Result = "->" B', 'A ["->" B]'],
    ['a phrase as an alternative', 'R = A | Result\n Result = "->" B', 'A | Result'],
    ['a named negation', 'R = ~No<A> any  No<X> = ~X', '<A> ANY'],
    ['lookaheads', 'R = ~"x" ~(~A) ~(~"y" ~"z") &B any', '<not "x"> <A> <"y" | "z"> <B> ANY'],
    ['gaps', 'R = A ~#gapToNextLine B ~#space A &#space', 'A <same line> B <no space> A <after space>'],
    ['a rule for a gap', 'R = A #inline B\n inline = ~gapToNextLine', 'A <same line> B'],
    ['a test of more than the gap', 'R = A ~#signed B\n signed = " "+ "+"', 'A <not signed> B'],
    ['a space as a character', 'r = (~space any)+', '{<not space> ANY}'],
    ['a described condition', 'R = A #stop\n stop (the end of a row) = &(";" | end)', 'A <the end of a row>'],
    ['a lexical part', 'R = #("$" digit+) A', '«lexical: "$" {digit}» A'],
    ['a case that applies itself', 'R = "(" R_nest? ")" -- nest\n | A', '"(" [R_nest] ")" | A'],
  ])('%s', (_, rules, expected) => {
    expect(spell(trackOf(modelOf(grammarOf(rules))))).toBe(expected);
  });

  test("a dialect's rule holds the alternatives that it inherits", () => {
    const dialect = modelOf('G { R = "a" "b" -- ab\n | "c" }\nH <: G { R += "d" }');
    expect(spell(trackOf(dialect))).toBe('"d" | "a" "b" | "c"');
  });

  test("Swift's own idioms are understood", () => {
    expect(spell(trackOf(swiftGrammar.model, 'BreakStatement'))).toBe("'break' [<same line> identifier]");
    expect(spell(trackOf(swiftGrammar.model, 'FunctionCall'))).toBe('"(" [{Argument / ","} [","]] ")"');
  });

  test('an alternative that nothing reached is marked, also within a loop', () => {
    const grammar = modelOf(grammarOf('R = R "+" A -- plus\n | R "!" -- bang\n | ListOf<A, ","> | B'));
    const builder = new LanguageBuilder(grammar, (point) => {
      return 'kind' in point && !/R_bang|^B$|Empty/.test(notationOf(point));
    });
    expect(spell(trackOf(grammar, 'R', builder))).toBe('([{A / ","}] | unreached:B) [{"+" A | unreached:"!"}]');
  });
});

describe('as written', () => {
  test.each([
    ['R = A ("," A)*', 'A [{"," A}]'],
    ['R = R "+" A -- plus\n | kw<"if">', '«-- plus: R "+" A» | kw("if")'],
    ['R = ~(~A) &any #""', '«~ not: «~ not: A»» «& lookahead: any» «# lexical: ""»'],
    ['R = "a" A | "a" B', '"a" A | "a" B'],
    ['space += "#"', '"#" | ...'],
  ])('%s', (rules, expected) => {
    const grammar = modelOf(grammarOf(rules));
    expect(spell(trackOf(grammar, undefined, new LiteralBuilder(grammar)))).toBe(expected);
  });
});
