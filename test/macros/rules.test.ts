import { expect, test } from 'vitest';
import { applyEdits, automaticFixIts } from '../../src/diagnostics/fix-its.js';
import { check } from '../../src/driver/index.js';
import type { AnyNode, RuleContext, Rules } from '../../src/macros/api.js';
import { loadDialect } from '../../src/syntax/grammars/dialects.js';
import { errorsOf } from './helpers.js';

type Question = (node: AnyNode, context: RuleContext) => unknown;

function answers(text: string, kind: string, ask: Question): unknown[] {
  const found: unknown[] = [];
  const rules = { [kind]: (node: AnyNode, context: RuleContext) => void found.push(ask(node, context)) };
  const { diagnostics } = check([{ name: 'main.swift', text }], { macros: [{ rules }] }).files[0];
  expect(diagnostics.filter(({ code }) => code === 'macro-failed')).toEqual([]);
  return found;
}

const type: Question = (node, { typeOf }) => typeOf(node);
const declaration: Question = (node, { declarationOf }) => declarationOf(node);
const text: Question = (node, { textOf }) => textOf(node);
const isHashable: Question = (node, { conformsTo }) => conformsTo(node, 'Hashable');

test.each<[string, string, Question, unknown[]]>([
  ['1 + 2 * 3 < 4.5', 'BinaryExpression', text, ['1 + 2 * 3 < 4.5', '1 + 2 * 3', '2 * 3']],
  ['1 + 2 * 3 < 4.5', 'BinaryExpression', type, ['Bool', 'Double', 'Double']],
  ['let a = (1)', 'TupleExpression', type, ['Int']],
  ['var a = [1]; a.append(2)', 'CallExpression', declaration, ['Array.append(_:)']],
  ['var a = [1]; a.append(2)', 'NameExpression', declaration, ['a']],
  ['let (a, b) = (1, "")', 'NamePattern', type, ['Int', 'String']],
  ['let a = 1.5', 'VariableBinding', type, ['Double']],
  ['struct S<T> { func f(a: T) -> Int { 1 } }', 'Parameter', type, ['T']],
  ['struct S<T> { func f(a: T) -> Int { 1 } }', 'FunctionDeclaration', type, ['(T) -> Int']],
  ['struct S<T> { func f(a: T) -> Int { 1 } }', 'FunctionDeclaration', declaration, ['S.f(a:)']],
  ['typealias N = Int\nfunc f<T>(a: N, b: T) {}', 'NamedType', type, ['Int', 'Int', 'T']],
  ['struct A: Hashable {}\nstruct B {}', 'StructDeclaration', isHashable, [true, false]],
  ['struct B {}\nlet a = ([1], [B()])', 'ArrayLiteral', isHashable, [true, false]],
  ['import Unseen\nclass C: Base {}\nlet a = (C(), thing())', 'CallExpression', isHashable, [false, false]],
  ['let a = nope(1)', 'CallExpression', type, [null]],
  ['#if os(Linux)\nlet a = 1\n#else\nlet a = 2\n#endif', 'IntegerLiteral', text, ['1']],
  ['print(1)', 'IntegerLiteral', (_, { parent }) => parent?.kind, ['Argument']],
  [
    'print(1)',
    'CallExpression',
    (node, c) => [c.symbolOf(node)?.module, c.symbolOf(node)?.kind],
    [['Swift', 'function']],
  ],
  ['', 'SourceFile', (node) => node.kind, ['SourceFile']],
])('in %j, the rule for %s finds what is there (%#)', (source, kind, ask, expected) => {
  expect(answers(source, kind, ask)).toEqual(expected);
});

test("a rule for a type sees into its members' code", () => {
  const sums: Question = (node, { walk, typeOf }) => {
    const types: unknown[] = [];
    walk(node, (inner) => inner.kind !== 'BinaryExpression' || types.push(typeOf(inner)));
    return types;
  };
  expect(answers('struct S { let a = 1 + 2; func f() { _ = "" + "" } }', 'StructDeclaration', sums)).toEqual([
    ['Int', 'String'],
  ]);
});

test("in a dialect, findings and their fix-its are in the user's text", () => {
  const rules: Rules = {
    MemberExpression(node, { declarationOf, replace, warning }) {
      if (declarationOf(node) === 'Array.count')
        warning(node, 'no', replace(node.name, 'endIndex', { isAutomatic: true }));
    },
  };
  const source = 'let n = if true then [1].count else 0';
  const options = { grammar: loadDialect('swift2013'), macros: [{ rules }] };
  const { diagnostics } = check([{ name: 'main.swift', text: source }], options).files[0];
  expect(diagnostics).toMatchObject([{ code: 'macro-warning', rule: 'MemberExpression', column: 22 }]);
  expect(applyEdits(source, automaticFixIts(diagnostics)[0].edits)).toBe('let n = if true then [1].endIndex else 0');
});

test.each<[string, Rules['IntegerLiteral']]>([
  ['throws', () => JSON.parse('{')],
  ['is async', async () => {}],
  ['reports outside the file', (_, { warning }) => warning({ start: 0, end: 99 }, '')],
  ['gives a malformed fix-it', (node, { warning }) => warning(node, '', 'text' as never)],
])('a rule that %s fails once, and the check goes on', (_name, IntegerLiteral) => {
  expect(errorsOf('print(1, 2)\nnope', { macros: [{ rules: { IntegerLiteral } }] })).toEqual([
    "macro-failed at '1'",
    "unknown-name at 'nope'",
  ]);
});
