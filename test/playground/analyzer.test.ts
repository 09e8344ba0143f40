import { expect, test } from 'vitest';
import { readStartingPoints } from '../../scripts/build/bundling/starting-points.js';
import { check, loadGrammar } from '../../src/index.js';
import { Analyzer } from '../../src/playground/analysis/analyzer.js';
import type { Diagram, Subject } from '../../src/playground/protocol.js';
import type { Work } from '../../src/playground/work.js';

const analyzer = new Analyzer(() => {});
const startingPoints = readStartingPoints();
const [comprehensions, unless] = startingPoints.map(({ work }) => work);
const PLAIN: Work = { grammar: '', macros: '', source: '', rule: '' };

async function typesOf(work: Work): Promise<Record<string, string>> {
  const { reading } = await analyzer.analyse(work);
  return Object.fromEntries(reading?.types.map(({ start, end, type }) => [work.source.slice(start, end), type]) ?? []);
}

function draw(work: Work, subject: Subject): Diagram | undefined {
  return analyzer.draw({ ...work, subject, width: 600 });
}

test.each(startingPoints)('the starting point "$title" has no problem', async ({ title, work }) => {
  const { problems, reading } = await analyzer.analyse(work);
  const findings = title.startsWith('A lint') ? [{ message: expect.stringContaining("'==' on 'Double'") }] : [];
  expect(problems).toMatchObject({ grammar: [], macros: [], source: findings });
  expect(reading?.expansion).toHaveProperty('text');
  expect(draw(work, { kind: 'first-change' })?.svg).toContain('<svg');
});

test('operators are typed as they fold', async () => {
  const types = await typesOf({ ...PLAIN, source: 'let small = 1 + 2 * 3.5 < 9' });
  expect(types).toMatchObject({ small: 'Bool', '2 * 3.5': 'Double', '1 + 2 * 3.5 < 9': 'Bool' });
  expect(types).not.toHaveProperty(['1 + 2']);
});

test("a dialect's expression has the type of its whole expansion, and generated code has none", async () => {
  const source = 'let all = ["a"]\nlet sizes = [s.count for s in all where s.isEmpty]';
  const types = await typesOf({ ...comprehensions, source });
  expect(types).toMatchObject({ '[s.count for s in all where s.isEmpty]': '[Int]', 's.count': 'Int', s: 'String' });
  expect(Object.values(types).filter((type) => type.includes('->'))).toEqual([]);
});

test("a dialect's statement has no type", async () => {
  const types = await typesOf({ ...unless, source: 'unless 1 > 2 { }' });
  expect(types).toEqual({ 1: 'Int', 2: 'Int', '1 > 2': 'Bool' });
});

test('a macro runs once for each use, so that the expansion shown is the one checked', async () => {
  const macros =
    'let runs = 0; export const rewrites = { UnlessStatement: (_, c) => c.parse("print(" + ++runs + ")", "Expression") };';
  const { reading } = await analyzer.analyse({ ...unless, macros, source: 'unless true { }' });
  const again = await analyzer.analyse({ ...unless, macros, source: 'unless false { }' });
  expect([reading?.expansion, again.reading?.expansion]).toEqual([{ text: 'print(1)' }, { text: 'print(2)' }]);
});

test('without leave to run the macros, the source is parsed and not blamed', async () => {
  const { problems, reading } = await analyzer.analyse({ ...unless, macros: null });
  expect(problems.source).toEqual([]);
  expect(reading?.tree.filter(({ isForeign }) => isForeign).map(({ kind }) => kind)).toContain('UnlessStatement');
  expect(reading?.expansion).toEqual({ skipReason: expect.stringContaining('agree') });
});

test('a grammar that is not Swift gives a tree', async () => {
  const { reading } = await analyzer.analyse({
    ...PLAIN,
    grammar: 'G { Sum = n "+" n  n = digit+ }',
    source: '1 + 23',
  });
  expect(reading?.tree.map(({ kind }) => kind)).toEqual(['Sum', 'n', 'n']);
  expect(reading?.rules).toEqual(expect.arrayContaining(['Sum', 'n']));
});

test('a dialect that reshapes SourceFile is parsed, and the checker refuses it in words', async () => {
  const grammar = 'Mine <: Swift { SourceFile := "a" }';
  const { reading } = await analyzer.analyse({ ...PLAIN, grammar, source: 'a' });
  expect(reading).toMatchObject({ tree: [{ kind: 'SourceFile' }], expansion: { skipReason: expect.any(String) } });
  const checking = (): unknown => check([{ name: 'a.swift', text: 'a' }], { grammar: loadGrammar(grammar) });
  expect(checking).toThrow("only Swift's SourceFile can be checked");
});

test.each([
  [{ rule: 'Gone' }, "the grammar Swift has no rule 'Gone' to start from"],
  [{ grammar: 'G { }' }, 'the grammar G has no rule to start from'],
])('a start rule that is missing is reported: %j', async (changes, message) => {
  const { problems } = await analyzer.analyse({ ...PLAIN, ...changes });
  expect(problems.source).toEqual([{ severity: 'error', message }]);
});

test('the diagram is of the rule that is named at the cursor, or else of the one around it', () => {
  const at = (text: string): Diagram | undefined => {
    return draw(unless, { kind: 'grammar', offset: unless.grammar.lastIndexOf(text) + 1 });
  };
  expect(at('Block')).toMatchObject({ name: 'Block', status: undefined });
  expect(at('"unless">')).toMatchObject({ name: 'UnlessStatement', status: 'added' });
  expect(at('runs its block')?.name).toBe('UnlessStatement');
  expect(at('ControlStatement')).toMatchObject({ status: 'changed', svg: expect.stringContaining('class="added"') });
});

test('in the source, the diagram is of the rule that matched there, even in a broken text', () => {
  const diagram = draw({ ...unless, source: 'unless a { }\nlet = (' }, { kind: 'source', offset: 2 });
  expect(diagram?.name).toBe('UnlessStatement');
  expect(diagram?.enclosing.at(-1)).toBe('ControlStatement');
});

test('linting finds failing examples and the traps of ordered choice', () => {
  const grammar = 'G {\n  //+ "c"\n  a = "b" | "bb"\n}';
  const problems = analyzer.lint(grammar);
  expect(problems.map(({ range }) => range && grammar.slice(range.start, range.end))).toEqual(['//+ "c"', '"bb"']);
});
