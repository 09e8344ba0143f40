import { describe, expect, test } from 'vitest';
import type { MatchNode } from '../../src/engine/index.js';
import { readGrammars } from '../../src/engine/ohm/index.js';
import { SourceText } from '../../src/source/source-text.js';
import { type GenericNode, grammarFromModel, parse, printSExpression, walk } from '../../src/syntax/index.js';
import { combineGrammars, loadGrammar } from '../../src/syntax/load-grammar.js';
import { Random, randomGrammarText, randomText } from '../engine/random-grammar.js';
import { outline } from './helpers.js';

const RULES = 'n = digit+\n w = letter+\n Row = ListOf<n, ",">\n Either<x> = x';

function treeOf(body: string, text: string): GenericNode {
  const { ast, diagnostics } = parse(text, { grammar: loadGrammar(`G { S = ${body}\n ${RULES} }`) });
  expect(diagnostics).toEqual([]);
  return ast as GenericNode;
}

function textsOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(textsOf);
  return typeof value === 'string' ? value : (value as GenericNode).text;
}

describe('a generic node', () => {
  test.each([
    ['n (("+" | "-") n)*', '1 - 2 + 3', { n: ['1', '2', '3'], token: ['-', '+'] }],
    ['n? ":" n?', ': 1', { n2: '1' }],
    ['n? ":" n?', '1 :', { n: '1' }],
    ['"async"? ("let" | "var") (n | w)', 'async var x', { async: 'async', keyword: 'var', w: 'x' }],
    ['"[" ListOf<n, ","> "]"', '[]', { n: [] }],
    ['w (":" n)?', 'a : 1', { w: 'a', n: '1' }],
    ['w Row', 'a 1, 2', { w: 'a', row: ['1', '2'] }],
    ['ListOf<n, ("+" | "-")>', '1 - 2', { n: ['1', '2'], nTokens: ['-'] }],
  ])('of %s has fields for %j', (body, text, expected) => {
    const fields = Object.entries(treeOf(body, text).fields ?? {});
    expect(Object.fromEntries(fields.map(([name, value]) => [name, textsOf(value)]))).toEqual(expected);
  });

  test.each([
    ['"+"? n "+"?', '+1', '1+'],
    ['Row (";" Row)*', '1,2;3', '1;2,3'],
    ['NonemptyListOf<n, ",">+', '1,2 3', '1 2,3'],
    ['w ("(" Row ")")?', 'f', 'f()'],
    ['ListOf<Row, ";">', '1,2;3', '1;2,3'],
    ['n Either<("+" | "-")>', '1+', '1-'],
    ['n ","*', '1,', '1,,'],
    ['n "a".."z"', '1a', '1b'],
  ])('of %s tells %j from %j', (body, first, second) => {
    expect(printSExpression(treeOf(body, first))).not.toBe(printSExpression(treeOf(body, second)));
  });

  test('has the elements of a list whose rule the grammar has replaced', () => {
    const grammar = loadGrammar('G { S = "[" ListOf<n, ","> "]"\n NonemptyListOf<x, s> := (x s)+\n n = digit }');
    expect(textsOf((parse('[1, 2,]', { grammar }).ast as GenericNode).children)).toEqual(['1', '2']);
  });

  test('prints its tokens in source order, and holds each child once', () => {
    const tree = treeOf('"!"? n (("+" | "-") n)*', '! 1 - 2');
    expect(printSExpression(tree)).toBe('(S token: "!"\n  n: (n text: "1")\n  token2: "-"\n  n: (n text: "2"))');
    const kinds: string[] = [];
    walk(tree as never, ({ kind }) => kinds.push(kind));
    expect(kinds).toEqual(['S', 'n', 'n']);
    expect(JSON.stringify(tree).match(/"text":"2"/g)).toHaveLength(1);
  });
});

/** The text that a match consumed, without the space that it skipped. */
function consumedText(root: MatchNode): string {
  const terminals = new Map<number, string>();
  const visit = (node: MatchNode): void => {
    if (node.isTerminal() && node.sourceString !== '') terminals.set(node.source.startIdx, node.sourceString);
    node.children.forEach(visit);
  };
  visit(root);
  return JSON.stringify([...terminals].sort(([a], [b]) => a - b).map(([, text]) => text));
}

test('texts that match a random grammar differently print differently', { timeout: 240_000 }, () => {
  let compared = 0;
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    // What `&` saw is in the match although it was not consumed, so the oracle above could not judge it.
    const source = new SourceText('random.ohm', randomGrammarText(random).replaceAll('&(', '('));
    const model = readGrammars(source).grammars.at(-1);
    if (!model) continue;
    const grammar = grammarFromModel(model);
    const matches = new Map<string, string>();
    for (let count = 0; count < 120; count++) {
      const text = randomText(random, model, 'A');
      const match = grammar.strict.matcher.match(text, 'A');
      if (match.status !== 'matched') continue;
      const consumed = consumedText(match.root);
      const printed = printSExpression(parse(text, { grammar, rule: 'A' }).ast);
      expect(matches.get(printed) ?? consumed, `${source.text}\n${printed}`).toBe(consumed);
      matches.set(printed, consumed);
    }
    compared += matches.size;
  }
  expect(compared).toBeGreaterThan(1000);
});

describe('a dialect', { timeout: 60_000 }, () => {
  const grammar = loadGrammar(`D <: Swift {
    ControlStatement += Loop
    Loop = kw<"loop"> (kw<"while"> | kw<"until">) ConditionExpression Block
    PrimaryExpression += Slice
    Slice = "[|" Expression? ":" Expression? "|]"
    GuardStatement := PlainGuard
    PlainGuard = kw<"guard"> ConditionList ElseClause
    TouchingSuffix := "?" | ~"!" postfixOperator
    ThrowStatement := (kw<"throw"> | kw<"raise">) Expression
  }`);

  test.each([
    ['loop until a {}', '(Loop keyword: "until" conditionExpression: (NameExpression name: "a") block: (Block))'],
    ['[| 1 : |]', '(Slice expression: (IntegerLiteral text: "1"))'],
    ['[| : 1 |]', '(Slice expression2: (IntegerLiteral text: "1"))'],
    ['raise e', '(ThrowStatement token: "raise" value: (NameExpression name: "e"))'],
  ])('keeps all of %j', (text, tree) => expect(outline(parse(text, { grammar, rule: 'Statement' }).ast)).toBe(tree));

  test.each([
    ['a rule is extracted', 'guard x else { return }'],
    ['a token is spelled out', 'a?.b'],
    ['a keyword has a synonym', 'throw e'],
  ])("keeps Swift's node where %s", (_name, text) => expect(parse(text, { grammar })).toEqual(parse(text)));
});

describe('combining grammars', () => {
  const base = loadGrammar('Base { S = A\n A = "a" }');
  const heir = (name: string, rules: string) =>
    loadGrammar(new SourceText(`${name}.ohm`, `${name} <: Base { ${rules} }`), { parents: [base] });

  test('keeps the alternatives of all', () => {
    const grammar = combineGrammars(heir('X', 'S += B\n B = "b"'), heir('X', 'S += C | B\n C = "c"\n B = "b"'));
    expect(['a', 'b', 'c'].map((text) => parse(text, { grammar }).ast.kind)).toEqual(['A', 'B', 'C']);
  });

  test.each([
    ['S += "b"', 'S := "c"', "both change 'S'"],
    ['S += B\n B = "b"', 'S += B\n B = "c"', "each defines a different rule 'B'"],
    ['S := "b" "b"', 'S += "c"', "they give 'S' different numbers of children, 2 and 1"],
  ])('refuses %j with %j', (first, second, reason) => {
    expect(() => combineGrammars(heir('X', first), heir('Y', second))).toThrow(
      `X (X.ohm) and Y (Y.ohm) cannot be combined: ${reason}`,
    );
  });

  test('refuses strangers', () => {
    expect(() => combineGrammars(base, loadGrammar('Other { S = "b" }'))).toThrow('no parent in common');
  });
});
