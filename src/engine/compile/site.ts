import type { Op } from './ops.js';
import { ALL, type SymbolSet } from './symbol-set.js';
import type { Unit, Variant } from './unit.js';
import type { FunctionWriter } from './writer.js';

/**
 * Where the code of an op goes. That code starts at the variable `pos`. If the op matches, it moves `pos`, fills the
 * slots and falls through. If not, it runs `fail`, and whoever catches the failure restores `pos`.
 */
export interface Site {
  readonly variant: Variant;
  readonly fail: string;
  /** The variables that take the op's nodes, in the `build` variant. */
  readonly slots: readonly string[];
  /** Whether spaces have just been skipped. */
  readonly settled: boolean;
  /** What the symbol at `pos` can be. */
  readonly known: SymbolSet;
  /** What the symbol after any spaces can be. */
  readonly knownAfterSpaces: SymbolSet;
  /** A variable that holds a copy of `pos` for as long as the op's code runs. */
  readonly saved: string | undefined;
}

/** What is known once `pos` may have moved. */
export const MOVED = { settled: false, known: ALL, knownAfterSpaces: ALL, saved: undefined };

export interface Emitter {
  readonly unit: Unit;
  readonly out: FunctionWriter;
  emit(op: Op, site: Site): void;
}

/** Shortcuts leave out attempts whose outcome is plain, and `explain` must record those too. */
export function mayPredict(site: Site): boolean {
  return site.variant !== 'explain';
}

/** Saves what a failed attempt disturbs. `use` gets the site with that copy, and the statements that go back to it. */
export function withRollback({ out }: Emitter, site: Site, use: (site: Site, rollBack: string) => void): void {
  out.withCopy('pos', site.saved, (saved) => {
    const rollBack = `pos = ${saved};`;
    if (site.variant !== 'note') use({ ...site, saved }, rollBack);
    else out.withCopy('noteCount', undefined, (count) => use({ ...site, saved }, `${rollBack} noteCount = ${count};`));
  });
}
