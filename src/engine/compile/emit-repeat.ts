import { type Repeat, widthOf } from '../ir/ops.js';
import { ALL, NONE, type SymbolSet } from '../ir/symbol-set.js';
import { emptyIterationCode } from '../runtime/layout.js';
import { type EmitContext, type Emitter, MOVED, withRollback } from './emit-context.js';
import { emitGuarded } from './prediction.js';

/**
 * A loop that is restarted inside text that it has already scanned would take quadratic time. So it memoizes a checkpoint
 * whenever it enters a new block of 256 units, and a later run that reaches one jumps to the known end.
 */
const BLOCK_MASK = 255;

function emitOptional(emitter: Emitter, { operand }: Repeat, start: EmitContext): void {
  const { out } = emitter;
  const [done, absent] = [out.label(), out.label()];
  withRollback(emitter, start, (context, rollBack) =>
    out.block(`${done}:`, () => {
      out.block(`${absent}:`, () => {
        emitGuarded(emitter, operand, { ...context, fail: `break ${absent};` });
        if (context.slots.length > 0) {
          const row = context.slots[context.slots.length - 1];
          out.line(`${row} = ${rowCode(emitter, context.slots)};`);
          emitColumns(emitter, context.slots, row);
        }
        out.line(`break ${done};`);
      });
      out.line(rollBack);
      emitEmptyColumns(emitter, context.slots);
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
function plainSymbolsOf({ unit }: Emitter, { operand }: Repeat, context: EmitContext): SymbolSet {
  if (context.variant !== 'scan' && context.variant !== 'note') return NONE;
  const { willTakeOne } = unit.firstSets.of(operand, false);
  return context.variant === 'note' ? willTakeOne & ~unit.skippedRuleStart : willTakeOne;
}

/** The variables that hold the first and last of the rows that a loop has made. */
interface Rows {
  readonly first: string;
  readonly last: string;
}

function emitRound(emitter: Emitter, repeat: Repeat, context: EmitContext): void {
  const { out, unit } = emitter;
  const plain = plainSymbolsOf(emitter, repeat, context);
  const emitOperand = (): void => {
    emitGuarded(emitter, repeat.operand, { ...context, known: ALL & ~plain });
    // ohm-js throws here; an operand can be nullable only through a rule's argument.
    if (unit.graph.isNullable(repeat.operand)) out.line(`if (pos === ${context.saved}) ${context.fail}`);
  };
  if (plain === NONE) {
    emitOperand();
    return;
  }
  const isPlain = unit.tables.membership('symbols[pos]', plain, ALL);
  out.line(`if ${isPlain} while ((++pos & ${BLOCK_MASK}) !== 0 && ${isPlain});`);
  out.block('else', emitOperand);
}

function emitLoop(emitter: Emitter, repeat: Repeat, start: EmitContext, rows?: Rows): void {
  const { out, unit } = emitter;
  const loop = out.label();
  // Notes must be taken each time, so such a loop cannot jump.
  const hasCheckpoints = start.variant !== 'note';
  out.withLocals(hasCheckpoints ? 1 : 0, ([run]) => {
    if (hasCheckpoints) out.line(`${run} = 0;`);
    out.block(`${loop}: for (;;)`, () =>
      withRollback(emitter, { ...start, ...MOVED }, (context, rollBack) => {
        const round = out.label();
        out.block(`${round}:`, () => {
          emitRound(emitter, repeat, { ...context, fail: `break ${round};` });
          if (rows) out.line(`${rows.last} = append(${rows.last}, ${rowCode(emitter, context.slots)});`);
          if (rows) out.line(`if (${rows.first} === 0) ${rows.first} = ${rows.last};`);
          const checkpoint = `(${run} = checkpoint(pos, ${unit.newMemoKey()}, ${run}, ${rows?.last ?? 0})) > 0`;
          const goesOn = hasCheckpoints ? `if ((pos ^ ${context.saved}) <= ${BLOCK_MASK} || ${checkpoint}) ` : '';
          out.line(`${goesOn}continue ${loop};`);
        });
        out.line(
          hasCheckpoints ? `pos = ${run} === 0 ? ${context.saved} : endRun(${run}, ${context.saved});` : rollBack,
        );
        out.line('break;');
      }),
    );
  });
}

function emitBuildingLoop(emitter: Emitter, repeat: Repeat, context: EmitContext): void {
  const { out } = emitter;
  out.withLocals(2, ([first, last]) => {
    out.line(`${first} = ${last} = 0;`);
    emitLoop(emitter, repeat, context, { first, last });
    out.block(`if (${first} === 0)`, () => {
      if (repeat.operator === '+') out.line(context.fail);
      else emitEmptyColumns(emitter, context.slots);
    });
    out.block('else', () => emitColumns(emitter, context.slots, first));
  });
}

export function emitRepeat(emitter: Emitter, repeat: Repeat, context: EmitContext): void {
  const { out } = emitter;
  if (repeat.operator === '?') {
    emitOptional(emitter, repeat, context);
  } else if (context.variant === 'build' && widthOf(repeat) > 0) {
    emitBuildingLoop(emitter, repeat, context);
  } else if (repeat.operator === '*') {
    emitLoop(emitter, repeat, context);
  } else {
    out.withCopy('pos', context.saved, (start) => {
      emitLoop(emitter, repeat, context);
      out.line(`if (pos === ${start}) ${context.fail}`);
    });
  }
}
