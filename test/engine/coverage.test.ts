import { expect, test } from 'vitest';
import { type Coverage, createCoverage } from '../../src/engine/index.js';
import { grammarOf } from './helpers.js';

const grammar = grammarOf(`G {
  Start = (call | name) "!" -- loud
        | Either<("1" | "2")> Either<("1" | "2")> -- digits
        | any+
  Either<Item> = Item
  call = name "()"
  name = ~("if" | "do") letter+
  space := " " | comment
  comment = "#"
}`);

function alternativesOf({ alternatives }: Coverage): string[] {
  const own = [...alternatives].map(({ range }) => range).filter(({ end }) => end > 0);
  return own.sort((a, b) => a.start - b.start).map(({ start, end }) => grammar.source.text.slice(start, end));
}

test.each([
  ['f!', ['(call | name) "!"', 'name']],
  ['1 #2', ['Either<("1" | "2")> Either<("1" | "2")>', '"1"', '"2"', '" "', 'comment']],
  ['f()?', ['any+']],
  ['do', ['any+', '"do"']],
])('%j uses only the alternatives that stand', (text, used) => {
  const coverage = createCoverage(grammar);
  expect(coverage.add(text)).toBe('matched');
  expect(alternativesOf(coverage).sort()).toEqual(used.sort());
});

test('texts add up, and one that fails adds nothing', () => {
  const coverage = createCoverage(grammar);
  expect(coverage.add(' ')).toBe('failed');
  expect(coverage.rules.size).toBe(0);
  coverage.add('f()!');
  coverage.add('12');
  expect([...coverage.rules]).toEqual(expect.arrayContaining(['call', 'Start_loud', 'Start_digits', 'Either']));
  expect(coverage.rules).not.toContain('comment');
});
