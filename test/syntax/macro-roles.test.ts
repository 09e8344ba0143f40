import { expect, test } from 'vitest';
import { check, loadGrammar, parse, printSExpression } from '../../src/index.js';
import { mayDeclare, rolesOf } from '../../src/syntax/macro-roles.js';

function roleOf(attribute: string, options = {}) {
  const { ast, diagnostics } = parse(`${attribute} macro M()`, options);
  expect(diagnostics).toEqual([]);
  const [declaration] = ast.statements;
  if (declaration.kind !== 'MacroDeclaration') throw new Error('not a macro');
  return rolesOf(declaration)[0];
}

const CANDIDATES = ['x', 'own', '_own', '$own', 'ownKey', 'init', '==', 'default'];

test.each([
  ['@freestanding(\n  // a comment\n  expression)', 'expression', []],
  ['@attached(/* peer */ member, names: named(x) /* not arbitrary */)', 'member', ['x']],
  [
    '@attached(member, names: named(/* x */ init(id:)), named(==), named(`default`))',
    'member',
    ['init', '==', 'default'],
  ],
  [
    '@attached(peer, names: prefixed(_), prefixed($), suffixed(Key), overloaded,)',
    'peer',
    ['own', '_own', '$own', 'ownKey'],
  ],
  ['@attached(member, names: named(arbitrary))', 'member', []],
  ['@attached(accessor, initialization: lazy, names: arbitrary)', 'accessor', CANDIDATES],
  ['@attached(extension, conformances: P, Q & R, names: named(x))', 'extension', ['x']],
])('%j is the role %s and may declare %j', (attribute, name, names) => {
  const role = roleOf(attribute);
  expect(role.name).toBe(name);
  expect(CANDIDATES.filter((candidate) => mayDeclare(role, candidate, ['own']))).toEqual(names);
  expect(role.addsConformances).toBe(name === 'extension');
});

test('a grammar that reads the arguments as plain tokens still gives the role', () => {
  const grammar = loadGrammar('Plain <: Swift { Attribute := "@" AttributeName TokenArguments }');
  const role = roleOf('@attached(peer, names: named(x) // arbitrary\n)', { grammar });
  expect(role).toMatchObject({ name: 'peer', names: { named: ['x'], arbitrary: false } });
});

test('the printed tree has only the text of the arguments', () => {
  const { ast } = parse('(peer, names: named(x))', { rule: 'MacroRoleArguments' });
  expect(printSExpression(ast)).toBe('(TokenArgumentList text: "peer, names: named(x)")');
});

test('a comment in a role does not change what is checked', () => {
  const text = `
    @attached(/* role */ member, names: named(x) /* not arbitrary */)
    macro M() = #externalMacro(module: "M", type: "T")
    @M struct S {}
    let a = S().x
    let b = S().nonsense`;
  const { diagnostics } = check([{ name: 'a.swift', text }]).files[0];
  expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ line }) => line)).toEqual([6]);
});
