// Exponential backtracking on these inputs would never finish, so they need no clock.
import { describe, expect, test } from 'vitest';
import { parse, printSExpression, printSource } from '../../src/syntax/index.js';

const PROMISED_DEPTH = 256;

type Nest = readonly [open: string, middle: string, close: string, before?: string];

const nests: readonly Nest[] = [
  ['(', 'a', ')'],
  ['[', 'a', ']'],
  ['[a: ', 'b', ']'],
  ['f(', 'a', ')'],
  ['await (', 'a', ')'],
  ['f {\n', 'a', '\n}'],
  ['f(a: { b in ', 'c', ' })'],
  ['{ [a = ', 'b', '] in }'],
  ['"\\(', 'a', ')"'],
  ['if a { ', 'b', ' }'],
  ['switch a { case 1: ', 'b', ' }'],
  ['struct A { ', '', ' }'],
  ['#if A\n', 'b', '\n#endif'],
  ['A<', 'B', '>', 'let a: '],
  ['[A: ', 'B', ']', 'let a: '],
  ['(', 'A', ') -> B', 'let a: '],
  ['/*', 'a', '*/'],
];

function codesOf(text: string): string[] {
  const { ast, diagnostics } = parse(text);
  expect(printSource(ast, text) === text).toBe(true);
  return diagnostics.map(({ code }) => code);
}

describe.each(nests)('nested %j', (...[open, middle, close, before = '']) => {
  const opened = before + open.repeat(PROMISED_DEPTH) + middle;

  test('parses to the promised depth', () => {
    expect(codesOf(opened + close.repeat(PROMISED_DEPTH))).toEqual([]);
  });

  test('left open, gives one error', () => {
    expect(codesOf(opened)).toEqual([expect.stringMatching(/^(?:expected-syntax|unterminated-comment)$/)]);
  });

  test('far too deep, gives one error', () => {
    expect(codesOf(before + open.repeat(20_000) + middle + close.repeat(20_000))).toEqual(['nesting-too-deep']);
  });
});

const chains: Readonly<Record<string, string>> = {
  '50,000 operators': `a${' + b'.repeat(50_000)}`,
  '10,000 ternaries': `a${' ? b : c'.repeat(10_000)}`,
  '10,000 calls': `a${'\n  .b()'.repeat(10_000)}`,
  '5,000 branches': `if a {}${' else if b {}'.repeat(5000)}`,
  '5,000 directives': `#if A\n${'#elseif B\n'.repeat(5000)}#endif`,
  '5,000 comparisons': `f(${'a < b, '.repeat(5000)})`,
  '200,000 elements': `[${'1, '.repeat(200_000)}]`,
};

test.each(Object.keys(chains))('%s parse and print', { timeout: 30_000 }, (name) => {
  const text = chains[name];
  const { ast, diagnostics } = parse(text);
  expect(diagnostics).toEqual([]);
  expect(printSource(ast, text) === text).toBe(true);
  expect(printSExpression(ast).length).toBeLessThan(200 * text.length);
});

test('a mistake at the end of a long chain gives one error', () => {
  expect(codesOf(`${chains['10,000 calls']}.`)).toEqual(['expected-syntax']);
});
