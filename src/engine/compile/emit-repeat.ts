import { emptyIterationCode } from '../runtime/layout.js';
import { type Repeat, widthOf } from './ops.js';
import { emitPredicted } from './prediction.js';
import { type Emitter, MOVED, type Site, withCheckpoint } from './site.js';
import { ALL, NONE, type SymbolSet } from './symbol-set.js';

function emitOptional(emitter: Emitter, { operand }: Repeat, site: Site): void {
  const { out } = emitter;
  const [done, absent] = [out.label(), out.label()];
  withCheckpoint(emitter, site, ({ restore }) =>
    out.block(`${done}:`, () => {
      out.block(`${absent}:`, () => {
        emitPredicted(emitter, operand, { ...site, fail: `break ${absent};` });
        if (site.slots.length > 0) {
          out.withLocals(1, ([row]) => {
            out.line(`${row} = ${rowCode(emitter, site.slots)};`);
            emitColumns(emitter, site.slots, row);
          });
        }
        out.line(`break ${done};`);
      });
      out.line(restore);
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

/** Writes the loop itself; `afterRound` runs after each match of the operand. */
function emitRounds(emitter: Emitter, repeat: Repeat, site: Site, afterRound: () => void): void {
  const { out, unit } = emitter;
  const loop = out.label();
  const plain = plainSymbolsOf(emitter, repeat, site);
  withCheckpoint(emitter, site, ({ position, save, restore }) => {
    out.block(`${loop}: for (;;)`, () => {
      if (plain !== NONE) out.line(`while ${unit.tables.membership('symbols[pos]', plain, ALL)} pos++;`);
      out.line(save);
      emitPredicted(emitter, repeat.operand, { ...site, ...MOVED, known: ALL & ~plain, fail: `break ${loop};` });
      // ohm-js throws here; an operand can be nullable only through a rule's argument.
      if (unit.graph.isNullable(repeat.operand)) out.line(`if (pos === ${position}) break ${loop};`);
      afterRound();
    });
    out.line(restore);
  });
}

function emitBuildingLoop(emitter: Emitter, repeat: Repeat, site: Site): void {
  const { out } = emitter;
  out.withLocals(2, ([first, last]) => {
    out.line(`${first} = ${last} = 0;`);
    emitRounds(emitter, repeat, site, () => {
      out.line(`${last} = append(${last}, ${rowCode(emitter, site.slots)});`);
      out.line(`if (${first} === 0) ${first} = ${last};`);
    });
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
    emitRounds(emitter, repeat, site, () => {});
  } else {
    out.withLocals(1, ([start]) => {
      out.line(`${start} = pos;`);
      emitRounds(emitter, repeat, site, () => {});
      out.line(`if (pos === ${start}) ${site.fail}`);
    });
  }
}
