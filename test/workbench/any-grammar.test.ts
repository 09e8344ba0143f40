import { describe, expect, test } from 'vitest';
import { SourceText } from '../../src/source/source-text.js';
import { parse } from '../../src/syntax/index.js';
import { GrammarError, interpreted, loadGrammar } from '../../src/syntax/load-grammar.js';
import { measureCoverage } from '../../src/workbench/coverage/index.js';
import { generateSentences } from '../../src/workbench/generate/index.js';
import { lintGrammar } from '../../src/workbench/lint/index.js';
import { traceMatch } from '../../src/workbench/trace/index.js';
import { outline } from '../syntax/helpers.js';

function sentences(grammarText: string, count: number): string[] {
  const generator = generateSentences({ grammar: loadGrammar(grammarText) });
  return Array.from({ length: count }, () => generator.next().value as string);
}

describe('an error in a grammar', () => {
  test.each([
    ['G { Start = Nmae\n Name = letter }', '1:13', "did you mean 'Name'?"],
    ['G { Start = Digit }', '1:13', "did you mean 'digit'?"],
    ['G <: Swfit { }', '1:6', "did you mean 'Swift'?"],
    ['G <: Elsewhere { }', '1:6', 'an earlier --grammar'],
    ['G { a = "a"\n digit = "0" }', '2:2', "'+=' to add alternatives"],
    ['G { a := "a" }', '1:5', "declared with '='"],
    ['G { a = "a"\n spcae += "#" }', '2:2', "did you mean 'space'?"],
    ['G { a = "a" | "b" "c" }', '1:15', 'arity is the number of parts'],
    ['B { P<x> = x x\n S = P<"a"> }\nD <: B {\n P<x> := x | ... }', /^[14]:/, "in place of '...'"],
    ['G { a = B\n B = "b" }', '1:9', 'applySyntactic<B>'],
  ])('%j gives the cure', (text, place, cure) => {
    let error: unknown;
    try {
      loadGrammar(text);
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(GrammarError);
    const [{ line, column, notes }] = (error as GrammarError).diagnostics;
    expect(`${line}:${column}`).toMatch(place);
    expect(notes[0].message).toContain(cure);
  });

  test('in an inherited body is placed at the rule that inherits it', () => {
    const text = 'D <: Swift {\n\n  OperatorSequence<X> := Pipe<X> | ...\n  Pipe<X> = X ("|>" X)+\n}';
    expect(() => loadGrammar(text)).toThrow('<grammar>:3:3: rule OperatorSequence');
  });
});

test('a comment ends at a carriage return', () => {
  expect(parse('a', { grammar: loadGrammar('// a note\rG {\r  // another\r  a = "a"\r}') }).diagnostics).toEqual([]);
});

test("a grammar may inherit from Ohm's own", () => {
  const grammar = loadGrammar('Mine <: Ohm { space += "§" }');
  expect(parse('G { a = § "a" }', { grammar }).diagnostics).toEqual([]);
});

describe('a failed match', () => {
  const CALL = 'G { Start = Call\n Call (a call) = name "(" name ")"\n name (a name) = letter+ }';

  test.each([
    [CALL, 'f(i ;', "5: expected ')'"],
    [CALL, 'f(;', '3: expected a name'],
    [CALL, ';', '1: expected a call'],
    ['G { S = Sum ";"\n Sum (a sum) = digit ("+" digit)* }', '1 + ;', '5: expected a digit'],
    ['G { S = Twice<"b">\n Twice<x> = x x }', 'b c', "3: expected 'b'"],
    [
      'G { S = twice<"b">\n twice<x> = x x }',
      'b c',
      "2: expected 'b'; the rule 'twice' starts with a small letter, so it does not skip this space",
    ],
    ['G { s = "a" "\\n" }', 'a', "2: expected '\\n'"],
    [
      'G { s = "a" | "b" | "c" | "d" | "e" | "f" | "g" }',
      'x',
      "1: unexpected 'x' here; expected 'a', 'b', 'c', 'd', 'e', 'f' or 'g'",
    ],
  ])('of %j on %j says what was expected', (grammarText, text, expected) => {
    const grammar = loadGrammar(grammarText);
    const [{ column, message, notes }] = parse(text, { grammar }).diagnostics;
    expect([`${column}: ${message}`, ...notes.map((note) => note.message)].join('; ')).toBe(expected);
    expect(traceMatch(new SourceText('a', text), { grammar }).fault?.column).toBe(column);
  });
});

describe("a slip in a dialect's own syntax", { timeout: 60_000 }, () => {
  const grammar = loadGrammar(`D <: Swift {
    BareDeclaration += Newtype
    Newtype = kw<"newtype"> ~#lineBreak Name "=" Type
    ControlStatement += Unless
    Unless = kw<"unless"> ConditionExpression Block
  }`);
  const errorsIn = (text: string): string[] =>
    parse(text, { grammar }).diagnostics.map(({ line, column, message }) => `${line}:${column}: ${message}`);

  test.each([
    ['newtype Meters Double', "1:16: expected '='"],
    ['newtype Meters = 5', '1:18: expected a type'],
    ['func f() {\n  unless done return\n}', '2:15: expected a block'],
  ])("%j gets the dialect's expectation", (text, expected) => expect(errorsIn(text)).toEqual([expected]));

  test.each([
    ['unless a { f(b }', "expected ')' to end the argument list"],
    ['newtype A = B\nfoo bar', "expected ';' or a line break between two statements"],
  ])("%j is a slip in Swift, and keeps Swift's message", (text, message) => {
    expect(errorsIn(text)).toEqual([expect.stringContaining(message)]);
  });
});

describe('an indentation-sensitive grammar', () => {
  const TEXT = 'G <: IndentationSensitive { Items = Item+\n Item = name (":" indent Item+ dedent)?\n name = letter+ }';
  const grammar = loadGrammar(TEXT);

  test('nests by indentation', () => {
    const { ast } = parse('a:\n  b:\n    c\nd', { grammar });
    const nesting = outline(ast)
      .match(/\(Item\b|"\w"|\(dedent/g)
      ?.join(' ');
    expect(nesting).toBe('(Item "a" (Item "b" (Item "c" (dedent (dedent (Item "d"');
  });

  test.each(['a:\n  b:\n    c', 'a:\n  b\n', 'a:\nb', 'a\n  b', 'a:\n    b\n  c'])(
    'agrees with ohm-js on %j',
    (text) => {
      const [generated, reference] = [grammar, interpreted(grammar)].map((each) => parse(text, { grammar: each }));
      expect(generated.ast).toEqual(reference.ast);
    },
  );

  test('places a failure in the text as it was written', () => {
    const text = 'a:\n  b:\n  c';
    expect(parse(text, { grammar }).diagnostics).toMatchObject([
      { line: 3, column: 3, message: 'expected an indented block' },
    ]);
    expect(traceMatch(new SourceText('a', text), { grammar }).fault).toMatchObject({ line: 3, column: 3 });
  });

  test('has sentences with blocks', () =>
    expect(sentences(TEXT, 20).some((text) => /:\n {2}\S/.test(text))).toBe(true));
});

describe('lint', () => {
  const findingsIn = (text: string): string[] =>
    lintGrammar(loadGrammar(text)).map(({ code, rule }) => `${code} ${rule}`);

  test.each([
    ['G { comment = "/*" any* "*/" }', ['greedy-loop comment']],
    ['G { Names = (name ",")* name "," name\n name = letter+ }', ['greedy-loop Names']],
    ['G { plural = word "s"\n word = letter+ }', ['greedy-loop word']],
    ['G { comment = "/*" (~"*/" any)* "*/" }', []],
    ['G { Names = (name ",")* name\n name = letter+ }', []],
    ['G { Plural = word "s"\n word = letter+ }', []],
    ['G { a = "a"\n b = c\n c = d b?\n d = "d" }', ['unreachable-rule b']],
    ['G { a = "<" | "<=" | "<>" | "<<" }', ['shadowed-alternative a']],
    [
      'Base { Test = digit ("<" | "<=") digit }\nLax <: Base { Test += "?" digit digit }',
      ['shadowed-alternative Test'],
    ],
    ['Base { S = a\n a = "a" }\nOther <: Base { S := "b" }', []],
  ])('%j', (text, findings) => expect(findingsIn(text)).toEqual(findings));

  test('spells out invisible characters', () => {
    const [{ message }] = lintGrammar(loadGrammar(String.raw`G { a = "\u200B" | "\u200B\u00A0" }`));
    expect(message).toContain(String.raw`"\u200B\u00A0" is never taken: "\u200B" comes first, and matches '\u200B'`);
  });
});

test('coverage counts the parents that the user wrote', () => {
  const grammar = loadGrammar('Base { S = "a" | "b" }\nLax <: Base { S += "c" }');
  const { unreached } = measureCoverage(grammar, [new SourceText('1', 'a'), new SourceText('2', 'c')]);
  expect(unreached).toMatchObject([{ line: 1, alternative: '"b"' }]);
});

test('sentences are seldom empty, even if the first token is far away', () => {
  const text = `G { A = B?\n B = C\n C = D*\n D = ${'"x" '.repeat(20)} }`;
  expect(sentences(text, 20).filter((sentence) => sentence === '').length).toBeLessThan(3);
});
