import { itemsOf, type Op } from './ops.js';
import { maySucceed } from './outlook.js';
import { type Emitter, mayPredict, type Site } from './site.js';
import { ALL, isSubset, type SymbolSet } from './symbol-set.js';
import { allOf } from './writer.js';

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
  /** A further condition for one of the ops, once the first symbol fits. It tells most words from a keyword. */
  secondSymbolFits(op: Op): string;
}

const always = (): string => 'true';

/** Looks at the next symbol, or, if the ops are about to skip spaces, at the symbol after them. */
export function predict({ unit }: Emitter, ops: readonly Op[], site: Site): Prediction {
  if (!mayPredict(site)) {
    return { symbol: '0', known: ALL, sets: ops.map(() => ALL), narrow: () => site, secondSymbolFits: always };
  }
  const { outlooks, settling } = unit;
  const sets = ops.map((op) => maySucceed(outlooks.of(op, site.settled)));
  if (!site.settled && settling.skippingSettles && site.variant === 'build') {
    const setsAfterSpaces = ops.map((op) => maySucceed(outlooks.afterSpaces(op)));
    if (sets.some((set, index) => isSubset(outlooks.spaceStart, set) && setsAfterSpaces[index] !== ALL)) {
      const known = site.knownAfterSpaces;
      const narrow = (set: SymbolSet): Site => ({ ...site, knownAfterSpaces: known & set });
      return { symbol: 'symbols[skip(pos)]', known, sets: setsAfterSpaces, narrow, secondSymbolFits: always };
    }
  }
  return {
    symbol: 'symbols[pos]',
    known: site.known,
    sets,
    narrow: (set) => ({ ...site, known: site.known & set }),
    secondSymbolFits: (op) => {
      const startsWithCall = itemsOf(op).find((item) => item.kind !== 'skip')?.kind === 'call';
      return startsWithCall
        ? unit.tables.membership('symbols[pos + 1]', outlooks.secondSymbolsOf(op, site.settled), ALL)
        : 'true';
    },
  };
}

/** A condition without which an op is bound to fail, and the site where it holds. */
export function guardOf(emitter: Emitter, op: Op, site: Site): { condition: string; site: Site } {
  const { symbol, known, sets, narrow, secondSymbolFits } = predict(emitter, [op], site);
  const condition = allOf([emitter.unit.tables.membership(symbol, sets[0], known), secondSymbolFits(op)]);
  return { condition, site: narrow(sets[0]) };
}

export function emitGuarded(emitter: Emitter, op: Op, site: Site): void {
  const guard = guardOf(emitter, op, site);
  emitter.out.unless(guard.condition, site.fail);
  emitter.emit(op, guard.site);
}
