import { expect, test } from 'vitest';
import { renderDiagnostic } from '../../src/diagnostics/render/index.js';
import type { ExpandOptions } from '../../src/driver/expand.js';
import { expand } from '../../src/driver/expand.js';
import { check } from '../../src/driver/index.js';
import type { AnyNode, MacroModule, Rewrite, Rewrites } from '../../src/macros/api.js';
import { loadDialect } from '../../src/syntax/grammars/dialects.js';
import { type Block, type GenericNode, type Statement, walk } from '../../src/syntax/index.js';
import { loadGrammar } from '../../src/syntax/load-grammar.js';
import { errorsOf, expanded } from './helpers.js';

const grammar = loadGrammar(
  'Unless <: Swift { ControlStatement += Unless  Unless = kw<"unless"> ConditionExpression Block }',
);
const meaning = (Unless: Rewrite<GenericNode>): ExpandOptions => ({ grammar, macros: [{ rewrites: { Unless } }] });
const unless = meaning(({ children: [condition, body] }, { statement }) => statement`if !(${condition}) ${body}`);
const only = (rewrites: Rewrites): ExpandOptions => ({ macros: [{ rewrites }] });
const unchecked = (value: unknown): AnyNode => value as AnyNode;

const failures: [name: string, rewrite: Rewrite<GenericNode>, code: string, message: string][] = [
  ['throws', () => JSON.parse('{'), 'macro-failed', 'JSON'],
  ['gives a type', (_, c) => c.typeSyntax`Int`, 'wrong-expansion', "'NamedType' where a statement must stand"],
  ['gives text', () => unchecked('print(1)'), 'wrong-expansion', 'gave a string'],
  ['is async', () => unchecked(Promise.reject(new Error('late'))), 'wrong-expansion', 'gave a promise'],
  ['gives half a node', () => unchecked({ kind: 'IfStatement' }), 'macro-failed', "malformed 'IfStatement'"],
  ['gives its node back', (node) => node, 'unexpanded-syntax', 'no macro rewrites it'],
  ['calls for itself', (_, c) => c.template('Unless')`unless a {}`, 'endless-expansion', 'without end'],
  [
    'makes a tree that contains itself',
    ({ children: [, body] }, c) => {
      const loop: Statement = c.statement`do ${body}`;
      if (loop.kind === 'DoStatement') loop.body.statements.push(loop);
      return loop;
    },
    'endless-expansion',
    'without end',
  ],
];

test.each(failures)('a rewrite that %s is named, and the rest is still checked', (_name, rewrite, code, message) => {
  const text = 'unless true { }\nlet n: Int = "one"';
  const [first, ...others] = check([{ name: 'main.swift', text }], meaning(rewrite)).files[0].diagnostics;
  expect([first.code, first.line, first.message]).toEqual([code, 1, expect.stringContaining(message)]);
  expect(first.message).toContain("'Unless'");
  expect(others.map(({ line }) => line)).toEqual([2]);
});

test('syntax that no macro rewrites is reported, with no cascading errors', () => {
  const text = 'func f() {\n  let done = true\n  unless done { }\n}';
  expect(errorsOf(text, { grammar })).toEqual(["unexpanded-syntax at 'unless done { }'"]);
});

test('a syntax error is reported once, and the code around it is checked', () => {
  expect(errorsOf('unless true { abs(1 }\nunless nope { }', unless)).toEqual([
    "expected-syntax at ''",
    "unknown-name at 'nope'",
  ]);
});

test('text that a dialect refuses is not read as Swift', () => {
  expect(errorsOf('Int i = 0\n++i', { grammar: loadDialect('dex') })).toEqual(["unexpected-syntax at '++i'"]);
});

test('an error in generated code shows the expansion, with a note at the use', () => {
  const options = meaning(({ children: [condition] }, { statement }) => statement`report(${condition})`);
  const { files, sourceNamed } = check([{ name: 'main.swift', text: '\n  unless true { }' }], options);
  const [diagnostic] = files[0].diagnostics;
  expect([diagnostic.file, diagnostic.line, diagnostic.column]).toEqual(['main.swift', 2, 3]);
  expect(renderDiagnostic(diagnostic, { sourceNamed, format: 'llvm' }).split('\n')).toEqual([
    expect.stringMatching(/^main.swift \(expanded\):2:3: error: .*'report'/),
    '  report(true)',
    '  ^~~~~~',
    "main.swift:2:3: note: in the code that the rewrite of 'Unless' generated from this",
    '  unless true { }',
    '  ^~~~~~~~~~~~~~~',
    '',
  ]);
});

test("a generated operator that does not fit the user's operand is reported at the operand", () => {
  expect(errorsOf('unless 1 + 2 { }', unless)).toEqual(["operator-not-applicable at '1 + 2'"]);
});

test('code that is repeated has its error once, and its variables once', () => {
  const options = meaning(({ children: [, body] }, { statements }) => statements`let own = 1; do ${body}; do ${body}`);
  const text = 'unless true { let a = 1.5; print(a, b) }';
  expect(errorsOf(text, options)).toEqual(["unknown-name at 'b'"]);
  const { variables } = check([{ name: 'main.swift', text }], options).files[0];
  expect(variables).toEqual([{ name: 'a', line: 1, column: 19, type: 'Double' }]);
});

test("fix-its and annotations have the user's offsets", () => {
  const text = 'func f() { unless false { var n = 1 + 2; print(n) } }';
  const [file] = check([{ name: 'main.swift', text }], unless).files;
  const [{ start, end }] = file.diagnostics[0].fixIts[0].edits;
  expect(text.slice(start, end)).toBe('var');
  const sums: string[] = [];
  walk(file.ast, (node) => {
    const folded = file.foldedForm(node);
    if (folded !== node) sums.push(`${text.slice(folded.start, folded.end)}: ${file.annotationOf(folded)?.type}`);
  });
  expect(sums).toEqual(['1 + 2: Int']);
});

test('a warning is left out only if nothing but generated code could mend it', () => {
  const text = 'func f() {\n  Int constant = 1\n  Int idle = constant\n}';
  expect(errorsOf(text, { grammar: loadDialect('dex') })).toEqual([expect.stringContaining("at 'idle'")]);
});

test('a rewrite sees a node once, so it may wrap it', () => {
  expect(expanded('f(1, 2)', only({ IntegerLiteral: (node, c) => c.expression`Big(${node})` }))).toBe(
    'f(Big(1), Big(2))',
  );
});

test('a rewrite may change the tree in place, and the layout around the change stays', () => {
  const rewrites: Rewrites = {
    FunctionDeclaration(node, { statement, template }) {
      node.name.name += 'Traced';
      node.attributes.push(template('Attribute')`@inlinable`);
      (node.body as Block).statements.push(statement`trace()`);
    },
  };
  expect(expanded('func  run( a : Int ) {\n  go() // now\n}', only(rewrites))).toBe(
    '@inlinable func runTraced( a : Int ) {\n  go() // now\n  trace()\n}',
  );
});

test('a rewrite reads the comments directly above a node, and reports', () => {
  const rewrites: Rewrites = {
    VariableDeclaration(node, { commentsBefore, warning }) {
      for (const comment of commentsBefore(node)) warning(comment, 'seen');
    },
  };
  expect(errorsOf('// far\n\n// a\n/* b */\nlet x = 1 // c\nlet y = 2', only(rewrites))).toEqual([
    "macro-warning at '// a'",
    "macro-warning at '/* b */'",
  ]);
});

test("a user's macro comes before a built-in dialect's, and may make sense of what the checker would not", () => {
  const rewrites: Rewrites<'TypedVariable'> = {
    TypedVariable: ({ children: [, name, value] }, c) => c.statement`let ${name} = ${c.textOf(value).length}`,
  };
  const options = { grammar: loadDialect('dex'), macros: [{ rewrites }] };
  expect(errorsOf('public private = if + while - class\nprint(private + 1)', options)).toEqual([]);
});

test('a dialect of a built-in dialect keeps its rewrites', () => {
  const mine = loadGrammar(
    'Mine <: Dex { ControlStatement += Unless  Unless = kw<"unless"> ConditionExpression Block }',
  );
  expect(expanded('unless a { i++ }', { ...unless, grammar: mine })).toBe('if !(a) { i += 1 }');
});

test("a dialect that gives Swift's nodes for other text is printed as Swift", () => {
  const spelled = loadGrammar('Spelled <: Swift { GuardStatement := kw<"require"> ConditionList ElseClause }');
  expect(expanded('require a else { return }', { grammar: spelled })).toBe('guard a else { return }');
});

test('a chain of any length is expanded', () => {
  const chain = `a${'.b'.repeat(20_000)}`;
  expect(expanded(`unless ${chain} { }`, unless)).toBe(`if !(${chain}) { }`);
});

test.each<[unknown, string]>([
  [{ default: {} }, "neither 'rewrites' nor 'macros'"],
  [{ rewrites: [] }, "'rewrites' must be an object"],
  [{ rewrites: { Block: 1 } }, "'rewrites.Block' must be a function"],
  [{ macros: { m: () => 1 } }, "'macros.m' must be an object"],
  [{ macros: { m: { members: () => 1 } } }, "'macros.m.members' is none of the roles"],
])('%j is no macro module', (module, message) => {
  expect(() => expand([], { macros: [module as MacroModule] })).toThrow(message);
});
