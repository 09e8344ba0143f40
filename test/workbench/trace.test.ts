import { expect, test } from 'vitest';
import { SourceText } from '../../src/source/source-text.js';
import { loadGrammar } from '../../src/syntax/load-grammar.js';
import { type Trace, type TraceOptions, traceMatch } from '../../src/workbench/trace/index.js';
import { TINY } from './grammars.js';

const grammar = loadGrammar(TINY);

function trace(text: string, options: TraceOptions = {}): Trace {
  return traceMatch(new SourceText('input', text), { grammar, ...options });
}

test('a match is shown down to its tokens, and into those that hold syntax', () => {
  expect(trace("let x = # note\n f('{y}')").lines.slice(2)).toEqual([
    "Program › Statement › Statement_let  'let x = # note⏎f('{y}')'",
    `  word<"let">  'let'`,
    "  name  'x'",
    "  Sum › Call › Call_call  'f('{y}')'",
    "    Call › Atom › name  'f'",
    "    Sum › Call › Atom › string  ''{y}''",
    "      hole  '{y}'",
    "        Sum › Call › Atom › name  'y'",
  ]);
});

test.each([
  ['f(1 +)', 6, "Sum_plus  after '1 +', wanted Call"],
  ['let in = 3', 5, "~keyword in name refused 'in'"],
  ['f\n()', 2, "Atom_group  after '(', wanted Sum"],
  [')', 1, 'wanted Statement or the end of the text'],
])('%j fails at column %i: %s', (text, column, explanation) => {
  const { fault, lines } = trace(text);
  expect(fault).toMatchObject({ code: 'no-match', column });
  expect(lines.join('\n')).toContain(explanation);
});

test('a long trace is cut to about the lines asked for', () => {
  const { lines } = trace('let x = f(1, g(2))\n'.repeat(500), { lines: 10 });
  expect(lines).toHaveLength(14);
  expect(lines.slice(-2)).toEqual([expect.stringMatching(/\[\+\]$/), '  … and 490 more']);
});

test('text too deep to follow gets a diagnostic', () => {
  expect(trace('('.repeat(50_000)).fault?.code).toBe('too-deep-to-follow');
});
