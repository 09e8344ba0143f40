import { kindOf, MAX_INLINE_LENGTH, terminalCode } from '../runtime/layout.js';
import { atomCode, expectationOf } from './emit-atom.js';
import { emitChoice } from './emit-choice.js';
import { emitRepeat } from './emit-repeat.js';
import { type Atom, type Not, type Op, type Procedure, widthOf } from './ops.js';
import { maySucceed } from './outlook.js';
import { emitGuarded, guardOf } from './prediction.js';
import { type Emitter, MOVED, type Site } from './site.js';
import { BEYOND_ASCII, isSubset, NONE, type SymbolSet } from './symbol-set.js';
import type { Unit, Variant } from './unit.js';
import { allOf, FunctionWriter } from './writer.js';

/** Writes the statements that match ops, for one function. */
export class OpEmitter implements Emitter {
  readonly out = new FunctionWriter();

  constructor(readonly unit: Unit) {}

  emit(op: Op, site: Site): void {
    if (site.known === NONE) this.out.line(site.fail);
    else if (site.variant !== 'scan' || !this.emitBySymbol(op, site)) this.emitInFull(op, site);
  }

  /** A character class, however it is written, is one look-up for an ASCII character. */
  private emitBySymbol(op: Op, site: Site): boolean {
    const outlook = this.unit.outlooks.of(op, false);
    const undecidedBut = (decided: SymbolSet): SymbolSet => maySucceed(outlook) & site.known & ~decided;
    const takesOne = isSubset(undecidedBut(outlook.willTakeOne), BEYOND_ASCII);
    const decided = takesOne ? outlook.willTakeOne : outlook.willPass;
    const undecided = undecidedBut(decided);
    if (!isSubset(undecided, BEYOND_ASCII) || (undecided !== NONE && (decided & site.known) === NONE)) return false;

    const { out, unit } = this;
    const isDecided = unit.tables.membership('symbols[pos]', decided, site.known);
    if (undecided === NONE) {
      out.unless(isDecided, site.fail);
      if (takesOne) out.line('pos++;');
      return true;
    }
    out.line(`if (${isDecided}) ${takesOne ? 'pos++;' : '{}'}`);
    out.block('else', () => {
      out.unless(unit.tables.membership('symbols[pos]', undecided, site.known & ~decided), site.fail);
      this.emitInFull(op, { ...site, known: undecided });
    });
    return true;
  }

  private emitInFull(op: Op, site: Site): void {
    switch (op.kind) {
      case 'skip':
        if (!site.settled) this.out.line('pos = skip(pos);');
        break;
      case 'call':
        this.emitCall(op.target, site);
        break;
      case 'sequence':
        this.emitSequence(op.items, site);
        break;
      case 'choice':
        emitChoice(this, op, site);
        break;
      case 'repeat':
        emitRepeat(this, op, site);
        break;
      case 'not':
        this.emitNot(op, site);
        break;
      case 'lookahead':
        this.emitLookahead(op.operand, site);
        break;
      default:
        this.emitAtom(op, site);
    }
  }

  private emitAtom(atom: Atom, site: Site): void {
    const { condition, length } = atomCode(atom, site.known);
    const expectation = site.variant === 'explain' ? expectationOf(atom) : undefined;
    const record = expectation && `expect(pos, ${this.unit.expectationId(expectation)});`;
    this.out.unless(condition, record ? `{ ${record} ${site.fail} }` : site.fail);
    if (site.variant === 'build') {
      const fitsInline = typeof length === 'string' || length <= MAX_INLINE_LENGTH;
      this.out.line(`${site.slots[0]} = ${fitsInline ? terminalCode('pos', length) : `longTerminal(pos, ${length})`};`);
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

  private emitCall(target: Procedure, site: Site): void {
    const { out, unit } = this;
    const variant = this.variantFor(target, site.variant);
    const call = unit.callCode(target, variant);
    const [slot] = site.slots;
    if (site.variant !== 'build') {
      out.line(`if ((pos = ${call}) < 0) ${site.fail}`);
      if (variant === 'build') out.line('pos = heap[pos + 2];');
    } else if (variant === 'build') {
      out.line(`if ((${slot} = ${call}) < 0) ${site.fail}`);
      out.line(`pos = heap[${slot} + 2];`);
    } else {
      out.line(`if ((${slot} = ${call}) < 0) ${site.fail}`);
      out.line(`${slot} = node0(${kindOf(target.id, true)}, pos, pos = ${slot});`);
    }
  }

  private emitSequence(items: readonly Op[], start: Site): void {
    let site = start;
    let filled = 0;
    for (const item of items) {
      const width = widthOf(item);
      this.emit(item, { ...site, slots: start.slots.slice(filled, filled + width) });
      filled += width;
      const settled = this.unit.settling.isSettledAfter(item, site.settled);
      if (item.kind === 'skip' && !site.settled) site = { ...site, ...MOVED, settled, known: site.knownAfterSpaces };
      else if (item.kind !== 'skip' && item.kind !== 'not' && item.kind !== 'lookahead') site = { ...site, ...MOVED };
    }
  }

  private emitNot({ operand, expectation }: Not, site: Site): void {
    const { out, unit } = this;
    // What a negative lookahead sees gives no node, no note and no expectation.
    const inner: Site = { ...site, variant: unit.purpose === 'cover' ? 'build' : 'scan', slots: [] };
    if (!unit.keepsRecords && operand.kind === 'call') {
      const call = `(${unit.callCode(operand.target, unit.silentVariantOf(operand.target))} >= 0)`;
      out.line(`if ${allOf([guardOf(this, operand, inner).condition, call])} ${site.fail}`);
      return;
    }
    const holds = out.label();
    const [mute, unmute] = unit.keepsRecords ? ['muted++;', 'muted--; '] : ['', ''];
    out.withCopy('pos', site.saved, (saved) =>
      out.withLocals(inner.variant === 'build' ? widthOf(operand) : 0, (slots) => {
        out.line(mute);
        out.block(`${holds}:`, () => {
          emitGuarded(this, operand, { ...inner, slots, saved, fail: `break ${holds};` });
          const record = site.variant === 'explain' ? `expect(${saved}, ${unit.expectationId(expectation())}); ` : '';
          out.line(`${unmute}${record}${site.fail}`);
        });
        out.line(`${unmute}pos = ${saved};`);
      }),
    );
  }

  private emitLookahead(operand: Op, site: Site): void {
    const { out } = this;
    out.withCopy('pos', site.saved, (saved) => {
      this.emit(operand, { ...site, saved, variant: site.variant === 'note' ? 'scan' : site.variant });
      out.line(`pos = ${saved};`);
      for (const slot of site.slots) out.line(`${slot} = peek(${slot});`);
    });
  }
}
