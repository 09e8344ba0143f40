import { expect, test } from 'vitest';
import { check, checkPackage } from '../../src/driver/index.js';
import type { MacroImplementation } from '../../src/macros/api.js';
import { errorsOf, expanded } from './helpers.js';

const declared = (roles: string, signature: string): string =>
  `${roles} macro ${signature} = #externalMacro(module: "M", type: "T")\n`;
const NUMBER = declared('@freestanding(expression)', 'm(_ n: Int = 0) -> Double');
const DECLARATION = declared('@freestanding(declaration, names: named(made))', 'm(_ n: Int = 0)');
const attached = (role: string): string => declared(`@attached(${role})`, 'm(_ n: Int = 0)');

type Case = [name: string, head: string, code: string, implementation: MacroImplementation | null, errors: string[]];

const sum: MacroImplementation = { expression: (_, c) => c.expression`1 + 2` };
const made: MacroImplementation = { declaration: (_, c) => c.declaration`func made() {}` };

const cases: Case[] = [
  ['the declaration gives the type', NUMBER, 'let x = #m\nlet y: Int = x', sum, ["type-mismatch at 'x'"]],
  ['arguments are checked, though the expansion drops them', NUMBER, '_ = #m("a")', sum, [`type-mismatch at '"a"'`]],
  [
    'the expansion is checked against the result type',
    NUMBER,
    '_ = #m',
    { expression: (_, c) => c.expression`"a"` },
    [`type-mismatch at '#m' in '"a"'`],
  ],
  [
    'a wrong use explains why the macro failed',
    NUMBER,
    '_ = #m(true)',
    { expression: (use) => use.arguments[1].value },
    ["type-mismatch at 'true'"],
  ],
  [
    'a right use does not',
    NUMBER,
    '_ = #m(1)',
    { expression: (use) => use.arguments[1].value },
    ["macro-failed at '#m(1)'"],
  ],
  [
    'a macro that uses itself',
    NUMBER,
    '_ = #m',
    { expression: (use, c) => c.expression`abs(${use})` },
    ["endless-expansion at '#m'"],
  ],
  ['a role with no function', NUMBER, '_ = #m', made, ["unimplemented-macro-role at '#m'"]],
  ['an expression among members', NUMBER, 'struct S { #m }', sum, ["misplaced-macro at '#m'"]],
  ['a freestanding macro as an attribute', NUMBER, '@m struct S {}', sum, ["misplaced-macro at '@m'"]],
  ['an implementation with no declaration', '', '_ = #m', sum, ["unknown-macro at '#m'"]],
  ['a declaration with no role', declared('', 'm()'), '', null, ["macro-without-role at 'm'"]],
  ['a declaration macro', DECLARATION, 'struct S { #m("a") }\nS().made()', made, [`type-mismatch at '"a"'`]],
  [
    'a name that the role does not list',
    DECLARATION,
    '#m',
    { declaration: (_, c) => c.declarations`func other() {}; func ${c.freshName()}() {}` },
    ["undeclared-macro-name at '#m'"],
  ],
  [
    'an attached macro on the wrong declaration',
    attached('member'),
    '@m func f() {}',
    null,
    ["misplaced-macro at '@m'"],
  ],
  [
    "an attached macro's arguments",
    attached('peer'),
    '@m("a") func f() {}',
    { peer: () => [] },
    [`type-mismatch at '"a"'`],
  ],
  [
    'an expanded macro hides nothing',
    attached('member, names: arbitrary'),
    '@m struct S: Equatable { var f: () -> Void }\n_ = S(f: {}).other',
    { member: () => [] },
    [expect.stringContaining("at '"), "unknown-member at 'other'"],
  ],

  ['unimplemented: the signature counts', NUMBER, 'let x: String = #m(1)', null, ["type-mismatch at '#m(1)'"]],
  ['unimplemented: listed names are unknown', DECLARATION, '#m\nmade(); other()', null, ["unknown-name at 'other'"]],
  [
    'unimplemented: members',
    attached('member, names: named(id), named(init(id:))'),
    '@m struct S { func f() { print(id) } }\nstruct T {}\nprint(S(id: 1).id)\nprint(S().other)\nprint(T().id)',
    null,
    ["unknown-member at 'other'", "unknown-member at 'id'"],
  ],
  [
    'unimplemented: peers',
    attached('peer, names: suffixed(Key)'),
    '@m struct S {}\nlet a: SKey = SKey()\nlet b: SLock? = nil',
    null,
    ["unknown-type at 'SLock'"],
  ],
  [
    'unimplemented: conformances',
    attached('extension, conformances: Equatable'),
    '@m class C {}\nfunc same(_: some Equatable) {}\nsame(C())',
    null,
    [],
  ],
  [
    'unimplemented: accessors',
    attached('accessor'),
    'struct S { @m var a: Int }\nclass C { @m var a: Int }\nprint(S(), C())',
    null,
    [],
  ],
];

test.each(cases)('%s', (_name, head, code, m, errors) => {
  expect(errorsOf(head + code, { macros: m ? [{ macros: { m } }] : [] })).toEqual(errors);
});

const expansions: [name: string, head: string, code: string, implementation: MacroImplementation, expected: string][] =
  [
    ['an operand', NUMBER, '_ = #m * 2', sum, '_ = (1 + 2) * 2'],
    ["the use's modifiers", DECLARATION, '// why\npublic #m // how', made, '// why\npublic func made() {} // how'],
    [
      'an observer keeps the first value',
      attached('accessor'),
      '@m var a = 1',
      { accessor: (_, c) => c.template('Accessor')`didSet {}` },
      'var a = 1 {\n    didSet {}\n}',
    ],
    [
      'a setter joins a bare getter',
      attached('accessor'),
      '@m var a: Int { 1 }',
      { accessor: (_, c) => c.template('Accessor')`set {}` },
      'var a: Int {\n    get { 1 }\n    set {}\n}',
    ],
    [
      "a nested type's extension goes to the top level",
      attached('extension'),
      'enum A {\n    @m struct B {}\n}\nlet x = 1',
      { extension: ({ type }, c) => c.declaration`extension ${type} {}` },
      'enum A {\n    struct B {}\n}\nextension A.B {}\nlet x = 1',
    ],
  ];

test.each(expansions)('%s', (_name, head, code, m, expected) => {
  expect(expanded(head + code, { macros: [{ macros: { m } }] })).toBe(head + expected);
});

test('a macro may be declared in another file, and a note into an expanded file has its place there', () => {
  const files = [
    { name: 'main.swift', text: 'let x = #m\nafter(1)' },
    { name: 'other.swift', text: `${NUMBER}let y = #m; func after(to: Int) {}` },
  ];
  const [main] = check(files, { macros: [{ macros: { m: sum } }] }).files;
  expect(main.variables[0].type).toBe('Double');
  expect(main.diagnostics.flatMap(({ notes }) => notes)).toMatchObject([{ file: 'other.swift', line: 2, column: 18 }]);
});

test('a macro of one module of a package is checked, and expanded, in another', () => {
  const modules = [
    {
      name: 'Kit',
      files: [{ name: 'kit.swift', text: declared('@attached(member, names: named(id)) public', 'm()') }],
    },
    {
      name: 'App',
      files: [{ name: 'main.swift', text: 'import Kit\n@m struct S {}\nlet id = S().id\n@m func f() {}' }],
    },
  ];
  const m: MacroImplementation = { member: (_, c) => c.declaration`let id = 1` };
  const [[, unimplemented], [, implemented]] = [[], [{ macros: { m } }]].map((macros) => [
    ...checkPackage(modules, { macros }),
  ]);
  expect(unimplemented.files[0].diagnostics.map(({ code }) => code)).toEqual(['misplaced-macro']);
  expect(implemented.files[0].variables).toMatchObject([{ name: 'id', type: 'Int' }]);
});
