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
}

/** What is known once `pos` may have moved. */
export const MOVED = { settled: false, known: ALL, knownAfterSpaces: ALL };

export interface Emitter {
  readonly unit: Unit;
  readonly out: FunctionWriter;
  emit(op: Op, site: Site): void;
}

/** Shortcuts leave out attempts whose outcome is plain, and `explain` must record those too. */
export function mayPredict(site: Site): boolean {
  return site.variant !== 'explain';
}

/** Saves what a failed attempt disturbs, and gives `use` the statements that save it again and that restore it. */
export function withCheckpoint({ out }: Emitter, site: Site, use: (checkpoint: Checkpoint) => void): void {
  const notes = site.variant === 'note';
  out.withLocals(notes ? 2 : 1, ([position, noteCount]) => {
    const save = `${position} = pos;${notes ? ` ${noteCount} = noteCount;` : ''}`;
    const restore = `pos = ${position};${notes ? ` noteCount = ${noteCount};` : ''}`;
    out.line(save);
    use({ position, save, restore });
  });
}

export interface Checkpoint {
  readonly position: string;
  readonly save: string;
  readonly restore: string;
}
