import { END_OF_TEXT, NON_ASCII, SYMBOL_COUNT } from '../runtime/symbols.js';

/** A set of symbols (see runtime/symbols.ts), one bit for each. */
export type SymbolSet = bigint;

export const NONE: SymbolSet = 0n;
export const ALL: SymbolSet = symbolRange(0, SYMBOL_COUNT - 1);
export const ASCII: SymbolSet = symbolRange(0, NON_ASCII - 1);
export const BEYOND_ASCII: SymbolSet = only(NON_ASCII);
export const AT_END: SymbolSet = only(END_OF_TEXT);

export function only(symbol: number): SymbolSet {
  return 1n << BigInt(symbol);
}

export function symbolRange(from: number, to: number): SymbolSet {
  return from > to ? 0n : only(to + 1) - only(from);
}

export function complement(set: SymbolSet): SymbolSet {
  return ALL ^ set;
}

export function isSubset(set: SymbolSet, of: SymbolSet): boolean {
  return (set & of) === set;
}

export function symbolsIn(set: SymbolSet): number[] {
  const digits = set.toString(2);
  const symbols: number[] = [];
  for (let index = digits.lastIndexOf('1'); index >= 0; index = index === 0 ? -1 : digits.lastIndexOf('1', index - 1)) {
    symbols.push(digits.length - 1 - index);
  }
  return symbols;
}
