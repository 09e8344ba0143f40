import { expect, test } from 'vitest';
import type { AnyNode, MacroContext } from '../../src/macros/api.js';
import { expression, statement, template } from '../../src/macros/templates/index.js';
import { type CallExpression, printSExpression } from '../../src/syntax/index.js';
import { expanded } from './helpers.js';

type Make = (context: MacroContext, ...values: AnyNode[]) => AnyNode | AnyNode[];

/** Expands a file in which each call of `m` stands for what `make` makes of its arguments. */
function run(text: string, make: Make): string {
  const CallExpression = (call: CallExpression, context: MacroContext): AnyNode | AnyNode[] | undefined => {
    const isUse = call.callee.kind === 'NameExpression' && call.callee.name === 'm';
    return isUse
      ? make(context, ...[...call.arguments, ...call.trailingClosures].map(({ value }) => value))
      : undefined;
  };
  return expanded(text, { macros: [{ rewrites: { CallExpression } }] });
}

const cases: [name: string, text: string, make: Make, expected: string][] = [
  ['an operand gets parentheses', 'm(a + b)', (c, x) => c.expression`${x} * -${x}`, '(a + b) * -(a + b)'],
  ['so does the whole, where it is an operand', '2 * m(a).b', (c, x) => c.expression`${x} + 1`, '2 * (a + 1).b'],
  ['an assigned value needs none', 'x = m(a)', (c, x) => c.expression`${x} + 1`, 'x = a + 1'],
  ['two signs do not join', '1+m(a)', (c, x) => c.expression`-${x}`, '1+(-a)'],
  ['two words do not join', 'return(m(a))\ntry!m(a)', (_, x) => x, 'return(a)\ntry!a'],
  ['a closure is not taken for a block', 'if m(a) {}', (c, x) => c.expression`${x}.all { $0 }`, 'if (a.all { $0 }) {}'],
  ['nor for a closure of the line above', 'f()\nm()', (c) => c.expression`{ 1 }()`, 'f()\n({ 1 }())'],
  ['a type gets parentheses', 'm()', (c) => c.expression`x as ${c.typeSyntax`() -> Int`}?`, 'x as (() -> Int)?'],
  ['a string stays text', 'm()', (c) => c.expression`f(${'"); \\(x)\n\0'})`, 'f("\\"); \\\\(x)\\n\\u{0}")'],
  ['numbers and truth values', 'm()', (c) => c.expression`[${1}, ${-2.5}.sign, ${true}]`, '[1, (-2.5).sign, true]'],
  ['an interpolation', 'm(a)', (c, x) => c.expression`"\(${x})\n"`, '"\\(a)\\n"'],
  ['a list', 'm(a, b)', (c, ...all) => c.expression`f(0, ${all}, z: [${all}])`, 'f(0, a, b, z: [a, b])'],
  ['an empty list takes a comma along', 'm()', (c) => c.expression`f(${[]}, g(1, ${[]}))`, 'f(g(1))'],
  [
    'a name is whatever its place needs',
    'm(x)',
    (c, x) => c.statement`let ${x}: ${x} = ${x}.${x}(${x}: 1)`,
    'let x: x = x.x(x: 1)',
  ],
  [
    'a keyword gets backticks where it needs them',
    'm()',
    (c) => c.statement`let ${c.name('in')} = f(${c.name('in')}: a.${c.name('in')})`,
    'let `in` = f(in: a.in)',
  ],
  ['a fresh name is new', 'm(__t_1)', (c, x) => c.statement`let ${c.freshName('t')} = ${x}`, 'let __t_2 = __t_1'],
  [
    'parameters, attributes and cases',
    'm()',
    ({ statement, template }) => statement`
      ${template('Attribute')`@inlinable`} func f(${template('Parameter')`_ x: Int`}) {
          switch x { ${template('SwitchCase')`case 1: break`} }
      }`,
    '@inlinable func f(_ x: Int) {\n    switch x { case 1: break }\n}',
  ],
  [
    'members',
    'm()',
    (c) => c.declaration`struct S { ${c.declarations`var a = 1; #more`} }`,
    'struct S { var a = 1;\n    #more }',
  ],
  [
    'moved lines keep their comments and are indented anew, but not inside a string',
    'm {\n  // one\n  a()\n\n  b("""\n x\n """) // two\n}',
    (c, closure) => c.statement`
      do {
          ${'statements' in closure ? closure.statements : null}
      }`,
    'do {\n    // one\n    a()\n\n    b("""\n x\n """) // two\n}',
  ],
  ['a comment in replaced text is kept', 'a\nm(/* why */ x)\n', (_, x) => x, 'a\n/* why */\nx\n'],
  ['a statement goes with its semicolon', 'a; m(); b', () => [], 'a;\nb'],
  ['text is parsed from any rule', 'm()', (c) => c.expression`x as ${c.parse('[Int]', 'Type')}`, 'x as [Int]'],
  ['a node has a text', 'm(a  +  1)', (c, x) => c.expression`${c.textOf(x)}`, '"a  +  1"'],
];

test.each(cases)('%s', (_name, text, make, expected) => {
  expect(run(text, make)).toBe(expected);
});

test.each<[Make, string]>([
  [(c) => c.statement`if ${1} {`, "expected '}' to end the 'if', in the template `if … {`"],
  [(c, x) => c.expression`"a ${x}"`, 'a hole cannot be part of a string'],
  [(c, x) => c.expression`-${[x, x]}`, 'room for one node where its hole holds 2'],
  [(c, _x, missing) => c.expression`f(${missing})`, "a template's hole holds undefined"],
  [(c) => c.expression`${Number.NaN}`, 'no literal for NaN'],
  [(c) => c.name('a`b'), '"a`b" cannot be a name'],
  [(c) => c.template('Nothing')``, "has no rule 'Nothing'"],
  [(c) => c.parse('1 +', 'Expression'), "in the text '1 +'"],
  [(c, x) => c.locate(x, { start: 5, end: 500 }), 'a place must be a node, or a range of the file'],
])('a misused template says so: %#', (make, message) => {
  expect(run('m(a)', make)).toContain(message);
});

test('the exported templates give ordinary trees, and a new one each time', () => {
  const make = (): AnyNode => statement`return ${expression`nil`}`;
  expect(printSExpression(make())).toBe('(ReturnStatement\n  value: (NilLiteral))');
  expect(make()).not.toBe(make());
  expect(template('Accessor')`get { 1 }`.kind).toBe('Accessor');
});
