import type { Op } from '../ir/ops.js';
import { ALL, type SymbolSet } from '../ir/symbol-set.js';
import type { CompilationUnit, Variant } from './unit.js';
import type { FunctionWriter } from './writer.js';

/**
 * Where the code of an op goes. That code starts at the variable `pos`. If the op matches, it moves `pos`, fills the
 * slots and falls through. If not, it runs `fail`, and whoever catches the failure restores `pos`.
 */
export interface EmitContext {
  readonly variant: Variant;
  readonly fail: string;
  /** The variables that take the op's nodes, in the `build` variant. */
  readonly slots: readonly string[];
  /** Whether spaces have just been skipped. */
  readonly afterSkip: boolean;
  /** What the symbol at `pos` can be. */
  readonly known: SymbolSet;
  /** What the symbol after any spaces can be. */
  readonly knownAfterSpaces: SymbolSet;
  /** A variable that holds a copy of `pos` for as long as the op's code runs. */
  readonly saved: string | undefined;
}

/** What is known once `pos` may have moved. */
export const MOVED = { afterSkip: false, known: ALL, knownAfterSpaces: ALL, saved: undefined };

export interface Emitter {
  readonly unit: CompilationUnit;
  readonly out: FunctionWriter;
  emit(op: Op, context: EmitContext): void;
}

/** Prediction leaves out attempts that are bound to fail, and `explain` must record those too. */
export function mayPredict(context: EmitContext): boolean {
  return context.variant !== 'explain';
}

/** Saves the state that a failed attempt changes. `use` gets the context with that copy, and the statements that restore it. */
export function withRollback(
  { out }: Emitter,
  context: EmitContext,
  use: (context: EmitContext, rollBack: string) => void,
): void {
  out.withCopy('pos', context.saved, (saved) => {
    const rollBack = `pos = ${saved};`;
    if (context.variant !== 'note') use({ ...context, saved }, rollBack);
    else
      out.withCopy('noteCount', undefined, (count) => use({ ...context, saved }, `${rollBack} noteCount = ${count};`));
  });
}
