import { expect, it } from 'vitest';
import { martletErrors } from '../../scripts/compare/errors.js';
import { ExpressionGenerator } from '../../scripts/compare/expressions/generator.js';
import { INVALID, verdictsOf, withoutSugar } from '../../scripts/compare/expressions/verdicts.js';

function initializers(seed: number, length: number) {
  const generator = new ExpressionGenerator(seed);
  return Array.from({ length }, () => generator.initializer());
}

it('generates the same expressions from the same seed only', () => {
  expect(initializers(3, 20)).toEqual(initializers(3, 20));
  expect(initializers(3, 20)).not.toEqual(initializers(4, 20));
});

it('reads a type or a refusal from the errors of a checker', () => {
  expect(verdictsOf(martletErrors, [' = [1, 2].first', ': Int = "a"', ' = ["a": 0.5]'])).toEqual([
    'Int?',
    INVALID,
    '[String,Double]',
  ]);
});

it('spells a type in one way', () => {
  expect(withoutSugar('Optional<Array<Dictionary<Int, Set<Int>>>>')).toBe(withoutSugar('[[Int : Set<Int>]]?'));
});
