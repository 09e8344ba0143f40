import { maySucceed } from '../ir/first-sets.js';
import { type Atom, type Not, type Op, type Procedure, widthOf } from '../ir/ops.js';
import { BEYOND_ASCII, isSubset, NONE, type SymbolSet } from '../ir/symbol-set.js';
import { kindOf, MAX_INLINE_LENGTH, terminalCode } from '../runtime/layout.js';
import { atomCode } from './emit-atom.js';
import { emitChoice } from './emit-choice.js';
import { type EmitContext, type Emitter, MOVED } from './emit-context.js';
import { emitRepeat } from './emit-repeat.js';
import { expectationOf, expectationOfNot } from './expectations.js';
import { emitGuarded, guardOf } from './prediction.js';
import type { CompilationUnit, Variant } from './unit.js';
import { allOf, FunctionWriter } from './writer.js';

/** Writes the statements that match ops, for one function. */
export class OpEmitter implements Emitter {
  readonly out = new FunctionWriter();

  constructor(readonly unit: CompilationUnit) {}

  emit(op: Op, context: EmitContext): void {
    if (context.known === NONE) this.out.line(context.fail);
    else if (context.variant !== 'scan' || !this.emitBySymbol(op, context)) this.emitInFull(op, context);
  }

  /** A character class, however it is written, is one look-up for an ASCII character. */
  private emitBySymbol(op: Op, context: EmitContext): boolean {
    const sets = this.unit.firstSets.of(op, false);
    const undecidedExcept = (decided: SymbolSet): SymbolSet => maySucceed(sets) & context.known & ~decided;
    const takesOne = isSubset(undecidedExcept(sets.willTakeOne), BEYOND_ASCII);
    const decided = takesOne ? sets.willTakeOne : sets.willPass;
    const undecided = undecidedExcept(decided);
    if (!isSubset(undecided, BEYOND_ASCII) || (undecided !== NONE && (decided & context.known) === NONE)) return false;

    const { out, unit } = this;
    const isDecided = unit.tables.membership('symbols[pos]', decided, context.known);
    if (undecided === NONE) {
      out.unless(isDecided, context.fail);
      if (takesOne) out.line('pos++;');
      return true;
    }
    out.line(`if (${isDecided}) ${takesOne ? 'pos++;' : '{}'}`);
    out.block('else', () => {
      out.unless(unit.tables.membership('symbols[pos]', undecided, context.known & ~decided), context.fail);
      this.emitInFull(op, { ...context, known: undecided });
    });
    return true;
  }

  private emitInFull(op: Op, context: EmitContext): void {
    switch (op.kind) {
      case 'skip':
        if (!context.afterSkip) this.out.line('pos = skip(pos);');
        break;
      case 'call':
        this.emitCall(op.target, context);
        break;
      case 'sequence':
        this.emitSequence(op.items, context);
        break;
      case 'choice':
        emitChoice(this, op, context);
        break;
      case 'repeat':
        emitRepeat(this, op, context);
        break;
      case 'not':
        this.emitNot(op, context);
        break;
      case 'lookahead':
        this.emitLookahead(op.operand, context);
        break;
      default:
        this.emitAtom(op, context);
    }
  }

  private emitAtom(atom: Atom, context: EmitContext): void {
    const { condition, length } = atomCode(atom, context.known);
    const expectation = context.variant === 'explain' ? expectationOf(atom) : undefined;
    const record = expectation && `expect(pos, ${this.unit.expectationId(expectation)});`;
    this.out.unless(condition, record ? `{ ${record} ${context.fail} }` : context.fail);
    if (context.variant === 'build') {
      const fitsInline = typeof length === 'string' || length <= MAX_INLINE_LENGTH;
      this.out.line(
        `${context.slots[0]} = ${fitsInline ? terminalCode('pos', length) : `longTerminal(pos, ${length})`};`,
      );
    }
    if (length !== 0) this.out.line(`pos += ${length};`);
  }

  private variantFor(target: Procedure, caller: Variant): Variant {
    switch (caller) {
      case 'note':
        return this.unit.notingVariantOf(target);
      case 'explain':
        return 'explain';
      case 'build':
        return this.unit.purpose === 'expand' ? 'build' : this.unit.silentVariantOf(target);
      case 'scan':
        return this.unit.silentVariantOf(target);
    }
  }

  private emitCall(target: Procedure, context: EmitContext): void {
    const { out, unit } = this;
    const variant = this.variantFor(target, context.variant);
    const call = unit.callCode(target, variant);
    const [slot] = context.slots;
    if (context.variant !== 'build') {
      out.line(`if ((pos = ${call}) < 0) ${context.fail}`);
      if (variant === 'build') out.line('pos = heap[pos + 2];');
    } else if (variant === 'build') {
      out.line(`if ((${slot} = ${call}) < 0) ${context.fail}`);
      out.line(`pos = heap[${slot} + 2];`);
    } else {
      out.line(`if ((${slot} = ${call}) < 0) ${context.fail}`);
      out.line(`${slot} = node0(${kindOf(target.id, true)}, pos, pos = ${slot});`);
    }
  }

  private emitSequence(items: readonly Op[], start: EmitContext): void {
    let context = start;
    let filled = 0;
    for (const item of items) {
      const width = widthOf(item);
      this.emit(item, { ...context, slots: start.slots.slice(filled, filled + width) });
      filled += width;
      const afterSkip = this.unit.skips.isSkippedAfter(item, context.afterSkip);
      if (item.kind === 'skip' && !context.afterSkip)
        context = { ...context, ...MOVED, afterSkip, known: context.knownAfterSpaces };
      else if (item.kind !== 'skip' && item.kind !== 'not' && item.kind !== 'lookahead')
        context = { ...context, ...MOVED };
    }
  }

  private emitNot(not: Not, context: EmitContext): void {
    const { out, unit } = this;
    const { operand } = not;
    // What a negative lookahead sees gives no node, no note and no expectation.
    const inner: EmitContext = { ...context, variant: unit.purpose === 'cover' ? 'build' : 'scan', slots: [] };
    if (!unit.keepsRecords && operand.kind === 'call') {
      const call = `(${unit.callCode(operand.target, unit.silentVariantOf(operand.target))} >= 0)`;
      out.line(`if ${allOf([guardOf(this, operand, inner).condition, call])} ${context.fail}`);
      return;
    }
    const holds = out.label();
    const [mute, unmute] = unit.keepsRecords ? ['muted++;', 'muted--; '] : ['', ''];
    out.withCopy('pos', context.saved, (saved) =>
      out.withLocals(inner.variant === 'build' ? widthOf(operand) : 0, (slots) => {
        out.line(mute);
        out.block(`${holds}:`, () => {
          emitGuarded(this, operand, { ...inner, slots, saved, fail: `break ${holds};` });
          const expectation = context.variant === 'explain' && expectationOfNot(not, unit.grammar.rules);
          const record = expectation ? `expect(${saved}, ${unit.expectationId(expectation)}); ` : '';
          out.line(`${unmute}${record}${context.fail}`);
        });
        out.line(`${unmute}pos = ${saved};`);
      }),
    );
  }

  private emitLookahead(operand: Op, context: EmitContext): void {
    const { out } = this;
    out.withCopy('pos', context.saved, (saved) => {
      this.emit(operand, { ...context, saved, variant: context.variant === 'note' ? 'scan' : context.variant });
      out.line(`pos = ${saved};`);
      for (const slot of context.slots) out.line(`${slot} = peek(${slot});`);
    });
  }
}
