/** A construct that nests: `before`, then `open` and `close` any number of times around `core`. */
export interface Nesting {
  readonly before?: string;
  readonly open: string;
  readonly core: string;
  readonly close: string;
  readonly after?: string;
}

export const nestings: Readonly<Record<string, Nesting>> = {
  parentheses: { open: '(', core: 'x', close: ')' },
  calls: { open: 'f(a: ', core: 'x', close: ')' },
  subscripts: { open: 'a[', core: '0', close: ']' },
  arrays: { open: '[', core: '0', close: ']' },
  dictionaries: { open: '[1: ', core: '0', close: ']' },
  'dictionary keys': { open: '[', core: '0', close: ': 1]' },
  closures: { before: 'let f = ', open: '{ ', core: 'x', close: ' }' },
  'trailing closures': { open: 'a.map { x in\n', core: 'x', close: '\n}' },
  'closures in bindings': { open: 'let x = 1 + f { ', core: 'x', close: ' }' },
  'capture lists': { open: 'f { [a = ', core: 'x', close: '] in }' },
  interpolations: { open: '"a\\(', core: 'x', close: ')"' },
  'ternary middles': { open: 'a ? ', core: 'x', close: ' : b' },
  'prefix keywords': { open: 'try await ', core: 'x', close: '' },
  'macro expansions': { open: '#m(', core: 'x', close: ')' },
  ifs: { open: 'if a {\n', core: 'x', close: '\n}' },
  elses: { open: 'if a {} else {\n', core: 'x', close: '\n}' },
  'closures in conditions': { open: 'if a.b({ ', core: 'x', close: ' }) {}' },
  switches: { open: 'switch a {\ncase 1:\n', core: 'x', close: '\n}' },
  loops: { open: 'outer: for a in b {\n', core: 'x', close: '\n}' },
  catches: { open: 'do {} catch {\n', core: 'x', close: '\n}' },
  functions: { open: 'func f() {\n', core: '', close: '}\n' },
  'default values': { open: 'func f(a: T = {\n', core: '', close: '}) {}\n' },
  structures: { open: 'struct S {\n', core: '', close: '}\n' },
  accessors: { open: 'var x: T { get {\n', core: '', close: '} }\n' },
  attributes: { open: '@A({\n', core: '', close: '}) var x: T\n' },
  directives: { open: '#if A\n', core: 'x\n', close: '#endif\n' },
  'generic arguments': { before: 'let x: ', open: 'A<', core: 'B', close: '>' },
  'generic expressions': { before: 'let x = ', open: 'A<', core: 'B', close: '>.C' },
  'tuple types': { before: 'let x: ', open: '(a: A, ', core: 'B', close: ')' },
  'dictionary types': { before: 'let x: ', open: '[A: ', core: 'B', close: ']?' },
  'function results': { before: 'let x: ', open: '() -> ', core: 'B', close: '' },
  'function parameters': { before: 'let x = ', open: '(', core: 'B', close: ') -> A' },
  'tuple patterns': { before: 'let ', open: '(a, ', core: 'b', close: ')' },
  'case patterns': { before: 'for case ', open: '.a(let ', core: 'b', close: ')', after: ' in c {}' },
  comments: { open: '/* ', core: '', close: '*/ ' },
  'regex groups': { before: 'let r = /a', open: '(', core: 'b', close: ')', after: '/' },
};

export function nested(name: string, depth: number, closings = depth): string {
  const { before = '', open, core, close, after = '' } = nestings[name];
  return before + open.repeat(depth) + core + close.repeat(closings) + after;
}

/** Valid texts that grow in length but not in depth. */
export const chains: Readonly<Record<string, (length: number) => string>> = {
  operators: (length) => `let x = 1${' + a'.repeat(length)}`,
  comparisons: (length) => `f(${'a < b, '.repeat(length)})`,
  ternaries: (length) => `let x = ${'a ? 1 : '.repeat(length)}0`,
  calls: (length) => `a${'.b(1)'.repeat(length)}`,
  'else if': (length) => `if a {}${' else if b { c() }'.repeat(length)}`,
  elements: (length) => `let x = [${'1, '.repeat(length)}]`,
  divisions: (length) => `let x = a${'/b'.repeat(length)}`,
  'words that could be modifiers': (length) => 'open\n'.repeat(length),
  'empty branches': (length) => `#if A\n${'#elseif B\n'.repeat(length)}#endif`,
  comments: (length) => `${'// a\n'.repeat(length)}x`,
};

/** What, repeated, makes a broken text that invites reading to the end again and again. */
export const brokenUnits: readonly string[] = [
  '@a ',
  'public ',
  ') ',
  '} ',
  '" ',
  '"\n',
  '#"""\n',
  '#/\n',
  '#/ ',
  '<# ',
  '` ',
  "' ",
  'a ',
  'a, ',
  'case ',
  'case a:\n',
  'func ',
  'let ',
  'if ',
  'if a\n',
  'for a;',
  'x.\n',
  '= ',
  '/[ ',
  'f(\n',
  'f(a\nlet b = 1\n',
  'func f() {\n',
  'struct S {\n',
  '#else\n',
  '<<<<<<< a\n',
  '\\',
  '😀 §) ',
];
