import {
  callOf,
  FAILED,
  Interpreter,
  type InterpreterProgram,
  type Op,
  withSkip,
} from '../../engine/interpreter/index.js';

/** Something that must hold of the finished text, but depends on text that may not be written yet. */
interface Condition {
  readonly op: Op;
  readonly position: number;
  /** Whether the op may match up to here. `FAILED` stands for no match. */
  readonly allows: (end: number) => boolean;
}

/** The beginning of a sentence. A draft never changes, so going back to an earlier one is free. */
export class Draft {
  constructor(
    private readonly program: InterpreterProgram,
    readonly text: string = '',
    /** Whether spaces are skipped before the next token. How many there are is decided with that token. */
    readonly isGapOpen: boolean = false,
    private readonly conditions: readonly Condition[] = [],
  ) {}

  withOpenGap(): Draft {
    return new Draft(this.program, this.text, true, this.conditions);
  }

  /** Requires that each op match, or that each fail, where the draft `at` ends. Undefined if that is already false. */
  requiring(ops: readonly Op[], outcome: 'match' | 'fail', at: Draft = this): Draft | undefined {
    const added = ops.map(
      (op): Condition => ({
        op: at.isGapOpen ? withSkip(op) : op,
        position: at.text.length,
        allows: (end) => (end === FAILED) === (outcome === 'fail'),
      }),
    );
    const open = this.stillOpen(added, this.text);
    return open && new Draft(this.program, this.text, this.isGapOpen, [...this.conditions, ...open]);
  }

  /** Undefined if the token cannot stand here, after this gap. */
  withToken(gap: string, token: string): Draft | undefined {
    const text = this.text + gap + token;
    const open = this.stillOpen([...this.conditions, ...this.skippingExactly(gap)], text);
    return open && new Draft(this.program, text, false, open);
  }

  /** Whether all conditions hold if the text ends here. */
  get canEnd(): boolean {
    return this.conditions.every(({ op, position, allows }) =>
      allows(new Interpreter(this.program, this.text).match(op, position)),
    );
  }

  private skippingExactly(gap: string): Condition[] {
    if (!this.isGapOpen) return [];
    const position = this.text.length;
    const op = callOf(this.program.spaces);
    return [{ op, position, allows: (end) => Math.max(end, position) === position + gap.length }];
  }

  /** The conditions that the text leaves undecided, or undefined if it breaks one. */
  private stillOpen(conditions: readonly Condition[], text: string): Condition[] | undefined {
    const open: Condition[] = [];
    for (const condition of conditions) {
      const run = new Interpreter(this.program, text);
      const end = run.match(condition.op, condition.position);
      if (run.hasSeenEnd) open.push(condition);
      else if (!condition.allows(end)) return undefined;
    }
    return open;
  }
}
