import { expect, test } from 'vitest';
import { createDiagnostic, createNote } from '../../src/diagnostics/diagnostic.js';
import { type RenderOptions, renderDiagnostic } from '../../src/diagnostics/render/index.js';
import { SourceText } from '../../src/source/source-text.js';

/** Renders an error on the range between « and ». */
function render(marked: string, options: Partial<RenderOptions> = {}): string[] {
  const source = new SourceText('a.swift', marked.replace(/[«»]/g, ''));
  const range = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  const diagnostic = createDiagnostic(source, range, 'unsupported', 'this');
  const text = renderDiagnostic(diagnostic, { sourceNamed: () => source, ...options });
  return text.trimEnd().split('\n');
}

test.each([
  ['a plain range', 'let «x» = 1', ['let x = 1', '    ^']],
  ['the end of the text', 'f(1«»', ['f(1', '   ^']],
  ['tabs', '\tlet\t«abc»', ['    let abc', '        ^~~']],
  ['wide characters', '名前 + «値段»', ['名前 + 値段', '       ^~~~']],
  ['emoji and combining marks', '"👨‍👩‍👧e\u0301" «x»', ['"👨‍👩‍👧e\u0301" x', '      ^']],
  ['CRLF', 'a\r\n«b»\r\nc', ['b', '^']],
  ['control characters', '\u001b[2J\u202e «x»', ['␛[2J\ufffd x', '      ^']],
])('the caret lines up under %s', (_name, marked, excerpt) => {
  expect(render(marked, { format: 'llvm' }).slice(1)).toEqual(excerpt);
});

test('a very long line is cut around the range', () => {
  const [, line, carets] = render(`${'1, '.repeat(50_000)}«x»${', 1'.repeat(50_000)}`, { format: 'llvm' });
  expect(line).toMatch(/^….{160}…$/);
  expect(line[carets.indexOf('^')]).toBe('x');
});

test('a range over a few lines is marked on each, and a longer one on its first', () => {
  expect(render('let x = «f(1,\n    2)» + 3').slice(1)).toEqual([
    '  1 | let x = f(1,',
    '    |         ^~~~',
    '  2 |     2) + 3',
    '    |     ~~',
  ]);
  expect(render('«func f() {\n\n\n\n}»').slice(1)).toEqual(['  1 | func f() {', '    | ^~~~~~~~~~']);
});

test('colour is used only when asked for', () => {
  expect(render('«x»', { color: true })[0]).toContain('\u001b[31merror:');
  expect(render('«x»')[0]).toBe('a.swift:1:1: error: Martlet cannot check this [unsupported]');
});

test('fix-its and notes follow the excerpt', () => {
  const source = new SourceText('a.swift', 'f(1');
  const diagnostic = createDiagnostic(source, { start: 3, end: 3 }, 'unsupported', 'this');
  diagnostic.fixIts.push({ message: "insert ')'", edits: [{ start: 3, end: 3, text: ')' }], isAutomatic: true });
  diagnostic.notes.push(createNote(source, { start: 1, end: 2 }, 'opened here'));
  diagnostic.notes.push(createNote(new SourceText('b.swift', 'x'), { start: 0, end: 1 }, 'elsewhere'));
  const text = renderDiagnostic(diagnostic, { sourceNamed: (name) => (name === 'a.swift' ? source : undefined) });
  expect(text.split('\n').slice(3)).toEqual([
    "  fix: insert ')'",
    'a.swift:1:2: note: opened here',
    '  1 | f(1',
    '    |  ^',
    'b.swift:1:1: note: elsewhere',
    '',
    '',
  ]);
});
