import { isSyntactic } from '../grammar.js';
import { type LoweredGrammar, type Op, operandsOf, type Procedure } from '../ir/ops.js';

/** Finds where spaces have just been skipped, so that skipping again can be left out. */
export class RedundantSkips {
  /** Whether a second skip does nothing. That holds if `spaces` is a loop, which stops only where it cannot go on. */
  readonly isIdempotent: boolean;
  private readonly enteredWithoutSkip = new Set<Procedure>();

  constructor({ procedures, spaces }: LoweredGrammar) {
    this.isIdempotent = spaces.body.kind === 'repeat' && spaces.body.operator === '*';
    for (const procedure of procedures) {
      if (!this.isIdempotent || !isSyntactic(procedure.rule.name)) this.enteredWithoutSkip.add(procedure);
    }
    for (const { body } of procedures) this.visit(body, true);
    // Iterating a Set also visits what is added on the way.
    for (const { body } of this.enteredWithoutSkip) this.visit(body, false);
  }

  isSkippedOnEntry(procedure: Procedure): boolean {
    return !this.enteredWithoutSkip.has(procedure);
  }

  isSkippedAfter(op: Op, wasSkipped: boolean): boolean {
    if (op.kind === 'skip') return this.isIdempotent;
    return wasSkipped && (op.kind === 'not' || op.kind === 'lookahead');
  }

  private visit(op: Op, wasSkipped: boolean): void {
    if (op.kind === 'call' && !wasSkipped) this.enteredWithoutSkip.add(op.target);
    let isSkipped = wasSkipped && (op.kind !== 'repeat' || op.operator === '?');
    for (const operand of operandsOf(op)) {
      this.visit(operand, isSkipped);
      if (op.kind === 'sequence') isSkipped = this.isSkippedAfter(operand, isSkipped);
    }
  }
}
