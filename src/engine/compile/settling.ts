import { isSyntactic } from '../grammar.js';
import { type LoweredGrammar, type Op, operandsOf, type Procedure } from './ops.js';

/** Finds where spaces have just been skipped, so that skipping again can be left out. */
export class Settling {
  /** A loop stops only where it cannot go on, so a second skip does nothing. Other forms of `spaces` may move again. */
  readonly skippingSettles: boolean;
  private readonly enteredUnsettled = new Set<Procedure>();

  constructor({ procedures, spaces }: LoweredGrammar) {
    this.skippingSettles = spaces.body.kind === 'repeat' && spaces.body.operator === '*';
    for (const procedure of procedures) {
      if (!this.skippingSettles || !isSyntactic(procedure.rule.name)) this.enteredUnsettled.add(procedure);
    }
    for (const { body } of procedures) this.visit(body, true);
    // Iterating a Set also visits what is added on the way.
    for (const { body } of this.enteredUnsettled) this.visit(body, false);
  }

  isSettledOnEntry(procedure: Procedure): boolean {
    return !this.enteredUnsettled.has(procedure);
  }

  isSettledAfter(op: Op, settledBefore: boolean): boolean {
    if (op.kind === 'skip') return this.skippingSettles;
    return settledBefore && (op.kind === 'not' || op.kind === 'lookahead');
  }

  private visit(op: Op, settledBefore: boolean): void {
    if (op.kind === 'call' && !settledBefore) this.enteredUnsettled.add(op.target);
    let settled = settledBefore && (op.kind !== 'repeat' || op.operator === '?');
    for (const operand of operandsOf(op)) {
      this.visit(operand, settled);
      if (op.kind === 'sequence') settled = this.isSettledAfter(operand, settled);
    }
  }
}
