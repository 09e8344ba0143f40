import { isSubset, NONE, type SymbolSet, symbolsIn } from '../ir/symbol-set.js';
import { SYMBOL_COUNT } from '../runtime/symbols.js';

const SETS_PER_TABLE = 8;
const MAX_COMPARISONS = 2;

/** The byte tables, indexed by symbol, that generated code consults. They lie end to end in the array `tables`. */
export class Tables {
  readonly bytes: number[] = [];
  private readonly sets = new Map<SymbolSet, { offset: number; mask: number }>();
  private setTableOffset = 0;

  /** A condition that `symbol` is in `set`, given that it is in `known`. */
  membership(symbol: string, set: SymbolSet, known: SymbolSet): string {
    if (isSubset(known, set)) return 'true';
    if ((known & set) === NONE) return 'false';
    const members = symbolsIn(known & set);
    if (members.length <= MAX_COMPARISONS)
      return `(${members.map((member) => `${symbol} === ${member}`).join(' || ')})`;
    const others = symbolsIn(known & ~set);
    if (others.length === 1) return `(${symbol} !== ${others[0]})`;
    const { offset, mask } = this.bitOf(set);
    return `((tables[${offset} + ${symbol}] & ${mask}) !== 0)`;
  }

  /** An expression for the index of the first of `sets` that has `symbol`, or else for their number. */
  firstContaining(symbol: string, sets: readonly SymbolSet[]): string {
    const offset = this.addTable(sets.length);
    for (let index = sets.length - 1; index >= 0; index--) {
      for (const member of symbolsIn(sets[index])) this.bytes[offset + member] = index;
    }
    return `tables[${offset} + ${symbol}]`;
  }

  private bitOf(set: SymbolSet): { offset: number; mask: number } {
    const known = this.sets.get(set);
    if (known) return known;
    const index = this.sets.size % SETS_PER_TABLE;
    if (index === 0) this.setTableOffset = this.addTable(0);
    const bit = { offset: this.setTableOffset, mask: 1 << index };
    for (const member of symbolsIn(set)) this.bytes[bit.offset + member] |= bit.mask;
    this.sets.set(set, bit);
    return bit;
  }

  private addTable(fill: number): number {
    return this.bytes.push(...new Array<number>(SYMBOL_COUNT).fill(fill)) - SYMBOL_COUNT;
  }
}
