import { LeftRecursion } from './left-recursion.js';

export class NestingError extends Error {
  constructor(readonly position: number) {
    super('The text is nested too deeply');
  }
}

const CATEGORIES = { lower: /^\p{Ll}/u, upper: /^\p{Lu}/u, unicodeLtmo: /^[\p{Lt}\p{Lm}\p{Lo}]/u };

/** What generated code calls for the rare cases. */
export const support = {
  LeftRecursion,

  tooDeep(position: number): never {
    throw new NestingError(position);
  },

  isInCategory(text: string, position: number, category: keyof typeof CATEGORIES): boolean {
    return CATEGORIES[category].test(text.slice(position, position + 2));
  },

  /** Compares unit by unit, as ohm-js does. */
  startsWithCaseless(text: string, position: number, expected: string): boolean {
    if (position + expected.length > text.length) return false;
    for (let index = 0; index < expected.length; index++) {
      if (text[position + index].toUpperCase() !== expected[index].toUpperCase()) return false;
    }
    return true;
  },
};
