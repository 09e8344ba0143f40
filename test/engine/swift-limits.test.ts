import { describe, expect, test } from 'vitest';
import { parse, printSource } from '../../src/syntax/index.js';
import { brokenUnits, chains, nested, nestings } from './swift-shapes.js';

function codesOf(text: string): string[] {
  return parse(text).diagnostics.map(({ code }) => code);
}

// Exponential backtracking would never come back from these.
describe.each(Object.keys(nestings))('nested %s', (name) => {
  test('parse 256 deep', () => {
    expect(codesOf(nested(name, 256))).toEqual([]);
  });

  test('stay within the limit 256 deep when half are left open', () => {
    const codes = codesOf(nested(name, 256, 128));
    expect(codes).not.toContain('nesting-too-deep');
    expect(codes).not.toContain('internal-error');
  });

  test('give one error 5,000 deep', () => {
    expect(codesOf(nested(name, 5_000))).toEqual(['nesting-too-deep']);
  });
});

test.each([
  ['operators', 50_000],
  ['calls', 10_000],
  ['else if', 5_000],
  ['elements', 200_000],
  ['ternaries', 5_000],
  ['comparisons', 5_000],
  ['empty branches', 5_000],
])('a chain of %s parses and prints at length %i', (name, length) => {
  const text = chains[name](length);
  const { ast, diagnostics } = parse(text);
  expect(diagnostics).toEqual([]);
  expect(printSource(ast, text) === text).toBe(true);
});

test.each(brokenUnits)('%j over and over is an error in the text, not in the parser', (unit) => {
  const codes = codesOf(unit.repeat(1001));
  expect(codes.length).toBeGreaterThan(0);
  expect(codes).not.toContain('internal-error');
});
