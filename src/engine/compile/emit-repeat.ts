import { emptyIterationCode } from '../runtime/layout.js';
import { type Repeat, widthOf } from './ops.js';
import { emitGuarded } from './prediction.js';
import { type Emitter, MOVED, type Site, withRollback } from './site.js';
import { ALL, NONE, type SymbolSet } from './symbol-set.js';

/**
 * A loop that is started again within text that it has been over would take quadratic time. So it leaves a milestone
 * whenever it enters a new stretch of this many units, and a later run that meets one jumps to the known end.
 */
const STRETCH_MASK = 255;

function emitOptional(emitter: Emitter, { operand }: Repeat, start: Site): void {
  const { out } = emitter;
  const [done, absent] = [out.label(), out.label()];
  withRollback(emitter, start, (site, rollBack) =>
    out.block(`${done}:`, () => {
      out.block(`${absent}:`, () => {
        emitGuarded(emitter, operand, { ...site, fail: `break ${absent};` });
        if (site.slots.length > 0) {
          const row = site.slots[site.slots.length - 1];
          out.line(`${row} = ${rowCode(emitter, site.slots)};`);
          emitColumns(emitter, site.slots, row);
        }
        out.line(`break ${done};`);
      });
      out.line(rollBack);
      emitEmptyColumns(emitter, site.slots);
    }),
  );
}

function rowCode({ unit }: Emitter, slots: readonly string[]): string {
  unit.rowWidths.add(slots.length);
  return `row${slots.length}(${slots.join(', ')})`;
}

function emitColumns({ out }: Emitter, slots: readonly string[], firstRow: string): void {
  for (const [column, slot] of slots.entries())
    out.line(`${slot} = iteration(${firstRow}, ${column}, ${slots.length});`);
}

function emitEmptyColumns({ out }: Emitter, slots: readonly string[]): void {
  if (slots.length > 0) out.line(`${slots.join(' = ')} = ${emptyIterationCode('pos')};`);
}

/** The symbols that a loop can step over one by one, with nothing else to do. */
function plainSymbolsOf({ unit }: Emitter, { operand }: Repeat, site: Site): SymbolSet {
  if (site.variant !== 'scan' && site.variant !== 'note') return NONE;
  const { willTakeOne } = unit.outlooks.of(operand, false);
  return site.variant === 'note' ? willTakeOne & ~unit.skippedRuleStart : willTakeOne;
}

/** The variables that hold the first and last of the rows that a loop has made. */
interface Rows {
  readonly first: string;
  readonly last: string;
}

function emitRound(emitter: Emitter, repeat: Repeat, site: Site): void {
  const { out, unit } = emitter;
  const plain = plainSymbolsOf(emitter, repeat, site);
  const emitOperand = (): void => {
    emitGuarded(emitter, repeat.operand, { ...site, known: ALL & ~plain });
    // ohm-js throws here; an operand can be nullable only through a rule's argument.
    if (unit.graph.isNullable(repeat.operand)) out.line(`if (pos === ${site.saved}) ${site.fail}`);
  };
  if (plain === NONE) {
    emitOperand();
    return;
  }
  const isPlain = unit.tables.membership('symbols[pos]', plain, ALL);
  out.line(`if ${isPlain} while ((++pos & ${STRETCH_MASK}) !== 0 && ${isPlain});`);
  out.block('else', emitOperand);
}

function emitLoop(emitter: Emitter, repeat: Repeat, start: Site, rows?: Rows): void {
  const { out, unit } = emitter;
  const loop = out.label();
  // Notes must be taken each time, so such a loop cannot jump.
  const hasMilestones = start.variant !== 'note';
  out.withLocals(hasMilestones ? 1 : 0, ([run]) => {
    if (hasMilestones) out.line(`${run} = 0;`);
    out.block(`${loop}: for (;;)`, () =>
      withRollback(emitter, { ...start, ...MOVED }, (site, rollBack) => {
        const round = out.label();
        out.block(`${round}:`, () => {
          emitRound(emitter, repeat, { ...site, fail: `break ${round};` });
          if (rows) out.line(`${rows.last} = append(${rows.last}, ${rowCode(emitter, site.slots)});`);
          if (rows) out.line(`if (${rows.first} === 0) ${rows.first} = ${rows.last};`);
          const milestone = `(${run} = milestone(pos, ${unit.newMemoKey()}, ${run}, ${rows?.last ?? 0})) > 0`;
          const goesOn = hasMilestones ? `if ((pos ^ ${site.saved}) <= ${STRETCH_MASK} || ${milestone}) ` : '';
          out.line(`${goesOn}continue ${loop};`);
        });
        out.line(hasMilestones ? `pos = ${run} === 0 ? ${site.saved} : endRun(${run}, ${site.saved});` : rollBack);
        out.line('break;');
      }),
    );
  });
}

function emitBuildingLoop(emitter: Emitter, repeat: Repeat, site: Site): void {
  const { out } = emitter;
  out.withLocals(2, ([first, last]) => {
    out.line(`${first} = ${last} = 0;`);
    emitLoop(emitter, repeat, site, { first, last });
    out.block(`if (${first} === 0)`, () => {
      if (repeat.operator === '+') out.line(site.fail);
      else emitEmptyColumns(emitter, site.slots);
    });
    out.block('else', () => emitColumns(emitter, site.slots, first));
  });
}

export function emitRepeat(emitter: Emitter, repeat: Repeat, site: Site): void {
  const { out } = emitter;
  if (repeat.operator === '?') {
    emitOptional(emitter, repeat, site);
  } else if (site.variant === 'build' && widthOf(repeat) > 0) {
    emitBuildingLoop(emitter, repeat, site);
  } else if (repeat.operator === '*') {
    emitLoop(emitter, repeat, site);
  } else {
    out.withCopy('pos', site.saved, (start) => {
      emitLoop(emitter, repeat, site);
      out.line(`if (pos === ${start}) ${site.fail}`);
    });
  }
}
