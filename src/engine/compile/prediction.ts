import { maySucceed } from '../ir/first-sets.js';
import { itemsOf, type Op } from '../ir/ops.js';
import { ALL, isSubset, type SymbolSet } from '../ir/symbol-set.js';
import { type EmitContext, type Emitter, mayPredict } from './emit-context.js';
import { allOf } from './writer.js';

/** How one symbol rules out some of several ops that start at the same position. */
export interface Prediction {
  /** An expression for that symbol. */
  readonly symbol: string;
  /** What the symbol can be. */
  readonly known: SymbolSet;
  /** For each op, the symbols at which it can succeed. */
  readonly sets: readonly SymbolSet[];
  /** The context, given that the symbol is in `set`. */
  narrow(set: SymbolSet): EmitContext;
  /** A further condition for one of the ops, once the first symbol fits. It tells most words from a keyword. */
  secondSymbolFits(op: Op): string;
}

const always = (): string => 'true';

/** Looks at the next symbol, or, if the ops are about to skip spaces, at the symbol after them. */
export function predict({ unit }: Emitter, ops: readonly Op[], context: EmitContext): Prediction {
  if (!mayPredict(context)) {
    return { symbol: '0', known: ALL, sets: ops.map(() => ALL), narrow: () => context, secondSymbolFits: always };
  }
  const { firstSets, skips } = unit;
  const sets = ops.map((op) => maySucceed(firstSets.of(op, context.afterSkip)));
  if (!context.afterSkip && skips.isIdempotent && context.variant === 'build') {
    const setsAfterSpaces = ops.map((op) => maySucceed(firstSets.afterSpaces(op)));
    if (sets.some((set, index) => isSubset(firstSets.spaceStart, set) && setsAfterSpaces[index] !== ALL)) {
      const known = context.knownAfterSpaces;
      const narrow = (set: SymbolSet): EmitContext => ({ ...context, knownAfterSpaces: known & set });
      return { symbol: 'symbols[skip(pos)]', known, sets: setsAfterSpaces, narrow, secondSymbolFits: always };
    }
  }
  return {
    symbol: 'symbols[pos]',
    known: context.known,
    sets,
    narrow: (set) => ({ ...context, known: context.known & set }),
    secondSymbolFits: (op) => {
      const startsWithCall = itemsOf(op).find((item) => item.kind !== 'skip')?.kind === 'call';
      return startsWithCall
        ? unit.tables.membership('symbols[pos + 1]', firstSets.secondSymbolsOf(op, context.afterSkip), ALL)
        : 'true';
    },
  };
}

/** A condition without which an op is bound to fail, and the context where it holds. */
export function guardOf(emitter: Emitter, op: Op, context: EmitContext): { condition: string; context: EmitContext } {
  const { symbol, known, sets, narrow, secondSymbolFits } = predict(emitter, [op], context);
  const condition = allOf([emitter.unit.tables.membership(symbol, sets[0], known), secondSymbolFits(op)]);
  return { condition, context: narrow(sets[0]) };
}

export function emitGuarded(emitter: Emitter, op: Op, context: EmitContext): void {
  const guard = guardOf(emitter, op, context);
  emitter.out.unless(guard.condition, context.fail);
  emitter.emit(op, guard.context);
}
