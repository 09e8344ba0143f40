import { describe, expect, test } from 'vitest';
import { checkActions } from '../../src/engine/index.js';
import { swiftActions } from '../../src/syntax/actions/index.js';
import { grammarFromModel, matcherCodeOf, parse, printSource, swiftGrammar } from '../../src/syntax/index.js';
import { GrammarError, interpreted, loadGrammar } from '../../src/syntax/load-grammar.js';
import { outline } from './helpers.js';

describe('a dialect', { timeout: 30_000 }, () => {
  const grammar = loadGrammar(`Mine <: Swift {
    Statement += Unless | Swap | Halt
    Unless = kw<"unless"> ConditionExpression Block
    Swap = kw<"swap"> identifier ("," identifier step)+
    step = "up" | "down"
    Halt = kw<"halt">
    Suffix += Pipe
    Pipe = "|>" identifier
    ThrowStatement := kw<"throw"> Expression kw<"now">
  }`);
  const statement = (text: string): string => outline(parse(text, { grammar, rule: 'Statement' }).ast);

  test.each([
    ['unless a {}', '(Unless conditionExpression: (NameExpression name: "a") block: (Block))'],
    ['halt', '(Halt text: "halt")'],
    [
      'swap a, b up, c down',
      '(Swap identifier: (Identifier name: "a") identifier: (Identifier name: "b") step: (step text: "up") ' +
        'identifier: (Identifier name: "c") step: (step text: "down"))',
    ],
    ['a |> b', '(Pipe base: (NameExpression name: "a") identifier: (Identifier name: "b"))'],
    ['throw a now', '(ThrowStatement expression: (NameExpression name: "a"))'],
  ])('gives a generic node for %j', (text, tree) => expect(statement(text)).toBe(tree));

  test('recovers inside its own rules', () => {
    const { ast, diagnostics } = parse('unless a { f(b }\nhalt', { grammar });
    expect(diagnostics.map(({ message }) => message)).toEqual(["expected ')' to end the argument list"]);
    expect(outline(ast)).toMatch(/^\(SourceFile statements: \(Unless .*\(Halt/);
  });

  test('keeps its own form of a rule that recovery also mends', () => {
    expect(parse('throw a now\nf(', { grammar }).diagnostics).toMatchObject([{ line: 2 }]);
  });

  test('gives the same tree on the interpreter', () => {
    const text = 'unless a |> b { swap a, b up }';
    expect(parse(text, { grammar: interpreted(grammar) })).toEqual(parse(text, { grammar }));
  });

  test('can be restored from plain data', () => {
    const { model, code } = JSON.parse(JSON.stringify({ model: grammar.model, code: matcherCodeOf(grammar.model) }));
    const restored = grammarFromModel(model, () => code);
    expect(parse('halt', { grammar: restored })).toEqual(parse('halt', { grammar }));
  });
});

test('an edited copy of Swift recovers though a rule has been renamed', { timeout: 30_000 }, () => {
  const grammar = loadGrammar(swiftGrammar.model.source.text.replaceAll('LoopSequence', 'LoopSource'));
  const { diagnostics } = parse('for a in b { f(c }', { grammar });
  expect(diagnostics.map(({ message }) => message)).toEqual(["expected ')' to end the argument list"]);
});

describe('a grammar that is not Swift', () => {
  const grammar = loadGrammar('Sums { Sum = NonemptyListOf<number, "+"> "="\n number = digit+ }');

  test('gives generic nodes', () => {
    const { ast } = parse(' 1 + 23 = ', { grammar });
    expect(outline(ast)).toBe('(Sum number: (number text: "1") number: (number text: "23"))');
    expect([ast.start, ast.end]).toEqual([1, 9]);
  });

  test('says what it expected', () => {
    expect(parse('1 2', { grammar }).diagnostics).toMatchObject([{ start: 2, message: "expected '+' or '='" }]);
  });
});

test('a broken grammar is refused with its place', () => {
  expect(() => loadGrammar('G {\n  A = B\n}')).toThrow(GrammarError);
  expect(() => loadGrammar('G {\n  A = B\n}')).toThrow('<grammar>:2:7');
  expect(() => loadGrammar('G { a = "" }', { name: 'H' })).toThrow("no grammar named 'H'; it has: G");
});

test('an unknown start rule is refused', () => {
  expect(() => parse('', { rule: 'Nothing' })).toThrow("no rule 'Nothing'");
});

test('the check of the actions finds one that is missing or of the wrong arity', () => {
  const { IfClause: _, ...others } = swiftActions;
  const problems = checkActions(swiftGrammar.model, { ...others, Block: () => null });
  expect(problems).toContain("the rule 'IfClause' has 3 children and no action");
  expect(problems).toContain("the action 'Block' takes 0 parameters, but must take 1");
});

test('the root of a fragment leaves out the space and comments around it', () => {
  expect(parse(' /* a */ b + c // d\n', { rule: 'Expression' }).ast).toMatchObject({ start: 9, end: 14 });
});

test('the source printer replaces nodes and keeps all between them', () => {
  const text = 'f( a /* b */, [a] )';
  const renamed = printSource(parse(text).ast, text, (node) =>
    node.kind === 'NameExpression' && node.name === 'a' ? 'z' : undefined,
  );
  expect(renamed).toBe('f( z /* b */, [z] )');
});

test('a copy of Swift that spells its lookaheads without the helpers keeps its recovery', () => {
  const text = swiftGrammar.model.source.text
    .replace(/~#absent<(\w+)>/g, '~(~#$1)')
    .replace(/\b([Aa])bsent</g, '$1way<');
  const { diagnostics } = parse('if a<b {}\nf(1 2)', { grammar: loadGrammar(text) });
  expect(diagnostics.map(({ message }) => message)).toEqual(["expected ',' between the items of the argument list"]);
});

test('a declaration after attributes or modifiers knows where its keyword is', () => {
  const [declaration] = parse('@objc static /* func */ func /* func */ f() {}').ast.statements;
  expect(declaration).toMatchObject({ start: 0, keywordStart: 24 });
});
