import { describe, expect, test } from 'vitest';
import { parse, printSExpression } from '../../src/syntax/index.js';
import { interpreted, loadGrammar } from '../../src/syntax/load-grammar.js';

const grammar = loadGrammar(`Edited <: Swift {
  CommaSeparated<Item> := Item ("," Item)*
  ThrowStatement := kw<"throw"> kw<"now">? Expression "!!"?
  DeinitializerDeclaration := kw<"deinit"> Block
  WhileStatement := kw<"while"> &"x" ConditionList Block
  GuardStatement := kw<"guard"> ConditionList ElseClause?
  DeferStatement := Block
  TypeAnnotation := Type
  SuffixChain<Start, Call, Closures> := Start (~#lineBreak (Call | SameLineSuffix) | ~#danglingDot Suffix)*
}`);

describe("a rule of Swift's that has other children now", () => {
  test.each([
    ['has lost an optional part', 'f(1, 2)'],
    ['has a new optional part, which is absent', 'throw e'],
    ['requires a part that was optional', 'class C { deinit { } }'],
    ['has lost an optional part next to an edited one', 'a.b[0]'],
    ['has a new lookahead', 'while x { }'],
    ['no longer requires a part, which is present', 'guard x else { }'],
  ])('gives its usual node if it %s', (_name, text) => {
    expect(parse(text, { grammar })).toEqual(parse(text));
  });

  test.each([
    ['has lost a keyword', '{ }', 'defer { }'],
    ['has lost punctuation', 'let x Int', 'let x: Int'],
  ])('gives its usual node if it %s', (_name, text, inSwift) => {
    const expected = printSExpression(parse(inSwift).ast);
    for (const engine of [grammar, interpreted(grammar)])
      expect(printSExpression(parse(text, { grammar: engine }).ast)).toBe(expected);
  });

  test('gives its usual node, with the token, if it has new punctuation', () => {
    const { ast } = parse('throw e !!', { grammar, rule: 'Statement' });
    expect(ast).toMatchObject({ kind: 'ThrowStatement', value: { name: 'e' }, tokens: [{ text: '!!' }] });
  });

  test.each([
    ['a new word is present', 'throw now e', 'ThrowStatement'],
    ['a part that its node needs is absent', 'guard x', 'GuardStatement'],
  ])('gives a generic node if %s', (_name, text, rule) => {
    expect(parse(text, { grammar, rule }).ast).toMatchObject({ kind: rule, children: [{ kind: 'NameExpression' }] });
  });
});
