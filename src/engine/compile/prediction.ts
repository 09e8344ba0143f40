import type { Op } from './ops.js';
import { maySucceed } from './outlook.js';
import { type Emitter, mayPredict, type Site } from './site.js';
import { ALL, isSubset, type SymbolSet } from './symbol-set.js';

/** How one symbol rules out some of several ops that start at the same place. */
export interface Prediction {
  /** An expression for that symbol. */
  readonly symbol: string;
  /** What the symbol can be. */
  readonly known: SymbolSet;
  /** For each op, the symbols at which it can succeed. */
  readonly sets: readonly SymbolSet[];
  /** The site, given that the symbol is in `set`. */
  narrow(set: SymbolSet): Site;
}

/** Looks at the next symbol, or, if the ops are about to skip spaces, at the symbol after them. */
export function predict({ unit }: Emitter, ops: readonly Op[], site: Site): Prediction {
  if (!mayPredict(site)) return { symbol: '0', known: ALL, sets: ops.map(() => ALL), narrow: () => site };
  const { outlooks, settling } = unit;
  const sets = ops.map((op) => maySucceed(outlooks.of(op, site.settled)));
  if (!site.settled && settling.skippingSettles && site.variant === 'build') {
    const setsAfterSpaces = ops.map((op) => maySucceed(outlooks.afterSpaces(op)));
    if (sets.some((set, index) => isSubset(outlooks.spaceStart, set) && setsAfterSpaces[index] !== ALL)) {
      const known = site.knownAfterSpaces;
      const narrow = (set: SymbolSet): Site => ({ ...site, knownAfterSpaces: known & set });
      return { symbol: 'symbols[skip(pos)]', known, sets: setsAfterSpaces, narrow };
    }
  }
  return { symbol: 'symbols[pos]', known: site.known, sets, narrow: (set) => ({ ...site, known: site.known & set }) };
}

/** Writes an op behind a test that spares the attempt when it is bound to fail. */
export function emitPredicted(emitter: Emitter, op: Op, site: Site): void {
  const { symbol, known, sets, narrow } = predict(emitter, [op], site);
  emitter.out.unless(emitter.unit.tables.membership(symbol, sets[0], known), site.fail);
  emitter.emit(op, narrow(sets[0]));
}
