import { expect, test } from 'vitest';
import { expand } from '../../src/driver/expand.js';
import { check } from '../../src/driver/index.js';
import type { MacroContext, Rewrites } from '../../src/macros/api.js';
import type { GenericNode } from '../../src/syntax/index.js';
import { loadGrammar } from '../../src/syntax/load-grammar.js';
import { errorsOf, expanded } from './helpers.js';

const grammar = loadGrammar(`Lab <: Swift {
  PrimaryExpression += TypeName | Same | Once
  BareDeclaration += Typed | Alias
  ControlStatement += Twice
  InfixOperation<Operand> += Plus<Operand>
  TypeName = "‹" Expression "›"
  Same = "⟨" Expression "⟩"
  Once = "⟦" Expression "⟧"
  Typed = kw<"typed"> Name "=" Expression
  Alias = kw<"alias"> Name "=" Type
  Twice = kw<"twice"> Block
  Plus<Operand> = kw<"plus"> PrefixExpression<Operand>
  operatorHead := ~"‹" ~"›" ~"⟨" ~"⟩" ~"⟦" ~"⟧" ("=" | "-" | "+" | "*" | "<" | ">" | "&" | "|" | "?" | "!")
}`);

const rewrites: Rewrites<'TypeName' | 'Same' | 'Once' | 'Typed' | 'Alias' | 'Twice' | 'Plus'> = {
  TypeName: ({ children: [value] }, c) => c.expression`${c.typeOf(value) ?? 'unknown'}`,
  Same: ({ children: [value] }, c) => c.expression`(${value} as ${c.typeSyntaxOf(value)})`,
  Typed: ({ children: [name, value] }, c) => c.declaration`let ${name}: ${c.typeSyntaxOf(value)} = ${value}`,
  Alias: ({ children: [name, type] }, c) => c.declaration`struct ${name} { var raw: ${type} }`,
  Twice: ({ children: [body] }, c) => c.statements`do ${body}; do ${body}`,
  Plus: ({ children: [left, right] }, c) => c.expression`add(${left}, ${right})`,
  SequenceExpression: (node, c) =>
    node.rest.some(({ kind }) => kind === ('Plus' as string))
      ? c.fold(node, { Plus: 'AdditionPrecedence' })
      : undefined,
  Once({ children: [value] }, c) {
    const name = c.freshName('t');
    c.hoist(c.statement`let ${name} = ${value}`);
    return c.expression`${name}`;
  },
};
const lab = { grammar, macros: [{ rewrites }] };
const only = (own: Rewrites) => ({ macros: [{ rewrites: own }] });

test.each([
  ['let a = ‹[1.5].first›', 'let a = "Double?"'],
  ['let a = [1].map { ‹$0› }', 'let a = [1].map { "Int" }'],
  ['func f<T>(x: [T]) { let x = x[0]; print(‹x›) }', 'func f<T>(x: [T]) { let x = x[0]; print("T") }'],
  ['typed a = 1\ntyped b = [a]', 'let a: Int = 1\nlet b: [Int] = [a]'],
  ['struct S { typed a = "x".count }', 'struct S { let a: Int = "x".count }'],
  [
    'func f(m: M) { typed a = m.raw }\nalias M = Float',
    'func f(m: M) { let a: Float = m.raw }\nstruct M { var raw: Float }',
  ],
  ['let a = ‹⟨⟨1.5⟩⟩›', 'let a = "Double"'],
  ['import Unseen\nlet a = ‹thing()›', 'import Unseen\nlet a = "unknown"'],
  ['let a = 1 * 2 plus 3 * 4 < 5', 'let a = add(1 * 2, 3 * 4) < 5'],
  ['f(⟦g(⟦1⟧)⟧)', 'let __t_2 = 1\nlet __t_1 = g(__t_2)\nf(__t_1)'],
  ['xs.map {\n  ⟦$0⟧ + 1\n}', 'xs.map {\n  let __t_1 = $0\n  return __t_1 + 1\n}'],
  ['func f() -> Int {\n  ⟦1⟧\n}', 'func f() -> Int {\n  let __t_1 = 1\n  return __t_1\n}'],
  ['out: twice { break out }', 'out: do {\n    do { break out };\n    do { break out }\n}'],
  ['a && ⟦b⟧', "the rewrite of 'Once' failed: statements cannot be moved out of code that may be skipped"],
  [
    'while ⟦b⟧ {}',
    "the rewrite of 'Once' failed: statements cannot be moved out of code that runs in each round of a loop",
  ],
  ['struct S { let a = ⟦1⟧ }', "the rewrite of 'Once' failed: statements cannot be moved out of a type's member"],
])('%j expands to %j', (text, result) => {
  expect(expanded(text, lab).trimEnd()).toBe(result);
});

test('a type may come from another file, whose own rewrites wait for types too', () => {
  const files = [
    { name: 'a.swift', text: 'typed a = M(raw: 1).raw' },
    { name: 'b.swift', text: 'alias M = Float\ntyped b = a' },
  ];
  expect(expand(files, lab).files.map(({ text }) => text.split('\n').at(-1))).toEqual([
    'let a: Float = M(raw: 1).raw',
    'let b: Float = a',
  ]);
});

test("the user's mistake is reported, not the rewrite that it left without a type", () => {
  expect(errorsOf('typed a = nope()\nprint(a)', lab)).toEqual(["unknown-name at 'nope'"]);
});

test('a rewrite that fails for want of a type says so', () => {
  const { diagnostics } = check([{ name: 'main.swift', text: 'import Unseen\ntyped a = thing()' }], lab).files[0];
  const notes = diagnostics.filter(({ code }) => code === 'macro-failed').flatMap((each) => each.notes);
  expect(notes.at(-1)).toMatchObject({ column: 11, message: 'it asked for the type of this, which is not known' });
});

test('code that is Swift as written has the type that its context gives it', () => {
  const typed = only({ IntegerLiteral: (node, c) => c.expression`${c.typeSyntaxOf(node)}(${node})` });
  expect(expanded('let a: Float = 1, b = 2 * 1.5, c = 3', typed)).toBe(
    'let a: Float = Float(1), b = Double(2) * 1.5, c = Int(3)',
  );
});

test('folded operators are rewritten in turn, and the others keep their text', () => {
  const joining = only({
    SequenceExpression: (node, { fold }) => fold(node),
    BinaryExpression(node, { conformsTo, declarationOf, expression }) {
      if (!conformsTo(node, 'StringProtocol') || !declarationOf(node)?.endsWith('+')) return undefined;
      return expression`join(${node.left}, ${node.right})`;
    },
  });
  expect(expanded('let a = 1+2 /* b */ * 3 > 4 && "a" + "b" == "ab"', joining)).toBe(
    'let a = 1+2 /* b */ * 3 > 4 && join("a", "b") == "ab"',
  );
});

test('a postponed rewrite reports once, even if it catches the postponement', () => {
  const TypeName = (node: GenericNode, { warning, typeOf, expression }: MacroContext) => {
    warning(node, `call ${++calls}`);
    try {
      return expression`${typeOf(node.children[0])}`;
    } catch {
      return expression`0`;
    }
  };
  let calls = 0;
  const [file] = expand([{ name: 'main.swift', text: 'f(‹1›)' }], {
    grammar,
    macros: [{ rewrites: { TypeName } }],
  }).files;
  expect([file.text, file.diagnostics.map(({ message }) => message)]).toEqual(['f("Int")', ['call 2']]);
});

test("a macro's closure takes the user's `$0` only if it can have one", () => {
  const delayed = only({ ForceUnwrapExpression: ({ operand }, c) => c.expression`{ ${operand} }()` });
  expect(expanded('f { g($1!, $0) }', delayed)).toBe(
    'f { __argument_1, __argument_2 in g({ __argument_2 }(), __argument_1) }',
  );
  const binding = only({ ForceUnwrapExpression: ({ operand }, c) => c.expression`h { ${operand} }` });
  expect(expanded('f { g($0!) }', binding)).toBe('f { g(h { $0 }) }');
});

test('an empty hole at the start of a template leaves its indentation whole', () => {
  const wrapping = only({
    TypeAliasDeclaration: ({ modifiers, name, type }, c) => c.declaration`${modifiers} ${null} struct ${name} {
      var raw: ${type}
    }`,
  });
  expect(expanded('typealias A = Int', wrapping)).toBe('struct A {\n  var raw: Int\n}');
});

test('a string in the place of a name is named', () => {
  const naming = only({ TypeAliasDeclaration: (_, c) => c.declaration`struct ${'A'} {}` });
  expect(expanded('typealias A = Int', naming)).toContain("'StringLiteral', where a name must stand");
});
