import {
  type Alternative,
  type InterpreterProgram,
  type Op,
  type OpOf,
  type Procedure,
  REPEAT_BOUNDS,
  withoutSkip,
} from '../../engine/interpreter/index.js';
import { samplesOf } from './characters.js';
import { Draft } from './draft.js';
import { distanceThrough, type Measure, type Target } from './measures.js';
import type { Random } from './random.js';

/** Steers a sentence through a target. */
export interface Steering {
  readonly target: Target;
  readonly distanceOf: Measure;
}

/** Where an op stands: in which rule, and whether it is the one that must lead to the target. */
interface WriteContext {
  readonly procedure?: Procedure;
  readonly steering?: Steering;
  readonly depth: number;
}

/** What to try between tokens, in this order. */
const GAPS = [' ', '', '\n'];
const MOST_STEPS = 4000;
/** After many dead ends the wrong choice is probably far back, and starting again is quicker. */
const STEPS_PER_DEAD_END = 100;
const MOST_DEPTH = 400;
const TRIES_PER_CHARACTER = 3;
const CHANCE_OF_MORE = 0.3;
const CHANCE_OF_FIRST_ITEM = 0.97;
const CHANCE_OF_FIRST_TOKEN = 0.7;

/**
 * One try at writing a sentence, from left to right. Lookaheads, the order of alternatives and the greed of
 * repetitions all become conditions on the draft, so a dead end is noticed within a token or two.
 */
export class SentenceWriter {
  private stepsLeft = MOST_STEPS;

  constructor(
    private readonly program: InterpreterProgram,
    private readonly costOf: Measure,
    private readonly random: Random,
    /** How many tokens the sentence may still spend on optional parts. */
    private budget: number,
    /** Whether to go out of the way, and past the budget, for a first token. */
    private readonly avoidsEmpty: boolean = false,
  ) {}

  /** None of the `avoided` ops may match at the start of the sentence. */
  sentenceOf(op: Op, steering: Steering | undefined, avoided: readonly Op[] = []): string | undefined {
    const start = new Draft(this.program).requiring(avoided, 'fail');
    const draft = start && this.write(op, start, { steering, depth: 0 });
    if (!draft || draft.canEnd) return draft?.text;
    const withLineBreak = draft.isGapOpen ? draft.withToken('\n', '') : undefined;
    return withLineBreak?.canEnd ? withLineBreak.text : undefined;
  }

  private write(op: Op, draft: Draft, context: WriteContext): Draft | undefined {
    if (this.stepsLeft-- <= 0 || context.depth > MOST_DEPTH) return undefined;
    switch (op.kind) {
      case 'literal':
      case 'caseless':
        return op.text === '' ? draft : this.writeToken(op.text, draft);
      case 'range':
      case 'category':
      case 'any':
        return this.writeCharacter(samplesOf(op), draft);
      case 'end':
        return draft.requiring([op], 'match');
      case 'not':
        return draft.requiring([op.operand], 'fail');
      case 'lookahead':
        return draft.requiring([op.operand], 'match');
      case 'skip':
        return draft.withOpenGap();
      case 'call': {
        const procedure = op.target;
        const steering = procedure.rule === context.steering?.target ? undefined : context.steering;
        return this.write(procedure.body, draft, { procedure, steering, depth: context.depth + 1 });
      }
      case 'choice':
        return this.writeChoice(op, draft, context);
      case 'sequence': {
        const item = withoutSkip(op);
        return item ? this.write(item, draft.withOpenGap(), context) : this.writeSequence(op, draft, context);
      }
      case 'repeat':
        return this.writeRepeat(op, draft, context);
    }
  }

  private writeToken(token: string, draft: Draft): Draft | undefined {
    const hasGap = draft.isGapOpen && draft.text !== '';
    for (const gap of hasGap ? GAPS : ['']) {
      const longer = draft.withToken(gap, token);
      if (longer) return longer;
    }
    this.stepsLeft -= STEPS_PER_DEAD_END;
    return undefined;
  }

  private writeCharacter(samples: readonly string[], draft: Draft): Draft | undefined {
    for (let tries = 0; tries < Math.min(TRIES_PER_CHARACTER, samples.length); tries++) {
      const longer = this.writeToken(this.random.pick(samples), draft);
      if (longer) return longer;
    }
    return undefined;
  }

  private writeChoice(choice: OpOf<'choice'>, draft: Draft, context: WriteContext): Draft | undefined {
    const budget = this.budget;
    const branches = this.random.shuffle(choice.alternatives, (branch) =>
      this.needsToken(draft) && !context.steering
        ? this.weightOfFirst(branch)
        : this.weightOf(branch, choice, context.steering),
    );
    for (const branch of branches) {
      this.budget = context.steering ? budget : budget - (this.costOf(branch.op) - this.costOf(choice));
      const steering = branch.source === context.steering?.target ? undefined : context.steering;
      const written = this.write(branch.op, draft, { ...context, steering });
      const chosen = written?.requiring(this.earlierOps(branch, choice, context), 'fail', draft);
      if (chosen) return chosen;
    }
    this.budget = budget;
    return undefined;
  }

  private needsToken({ text }: Draft): boolean {
    return this.avoidsEmpty && text.trim() === '';
  }

  private weightOfFirst({ op }: Alternative): number {
    return this.program.graph.isNullable(op) ? 0.2 : 1 / (1 + this.costOf(op) / 8);
  }

  private weightOf(branch: Alternative, choice: OpOf<'choice'>, steering: Steering | undefined): number {
    if (steering) {
      const detour = distanceThrough(branch, steering.target, steering.distanceOf) - steering.distanceOf(choice);
      return 0.1 ** detour;
    }
    const extraCost = this.costOf(branch.op) - this.costOf(choice);
    if (extraCost <= this.budget) return 1 / (1 + extraCost / 8);
    // Past the budget, cheap alternatives must win by far, or a recursive rule would never end.
    return Math.exp(-3 * extraCost);
  }

  /** The alternatives that would be taken instead. In left recursion the earlier ones are meant to match as well. */
  private earlierOps(branch: Alternative, { alternatives }: OpOf<'choice'>, { procedure }: WriteContext): Op[] {
    if (procedure && this.program.graph.leftRecursionOf(procedure)) return [];
    return alternatives.slice(0, alternatives.indexOf(branch)).map(({ op }) => op);
  }

  private writeSequence({ items }: OpOf<'sequence'>, draft: Draft, context: WriteContext): Draft | undefined {
    const { steering } = context;
    const leader = steering && this.random.shuffle(items, (item) => 0.2 ** steering.distanceOf(item))[0];
    let written: Draft | undefined = draft;
    for (const item of items) {
      written = this.write(item, written, item === leader ? context : { ...context, steering: undefined });
      if (!written) break;
    }
    return written;
  }

  private writeRepeat({ operator, operand }: OpOf<'repeat'>, draft: Draft, context: WriteContext): Draft | undefined {
    const { least, most } = REPEAT_BOUNDS[operator];
    const unsteered = { ...context, steering: undefined };
    // A sentence whose outermost list is empty says little.
    const chanceOfFirst = most > 1 && context.depth <= 1 ? CHANCE_OF_FIRST_ITEM : CHANCE_OF_MORE;
    let written = draft;
    for (let count = 0; count < most; count++) {
      const isNeeded = count < least || (count === 0 && context.steering !== undefined);
      const chance = count === 0 ? chanceOfFirst : CHANCE_OF_MORE;
      const isWanted = this.needsToken(written)
        ? this.random.chance(CHANCE_OF_FIRST_TOKEN)
        : this.budget >= this.costOf(operand) && this.random.chance(chance);
      if (!isNeeded && !isWanted) break;
      if (!isNeeded) this.budget -= this.costOf(operand);
      const longer = this.write(operand, written, count === 0 ? context : unsteered);
      if (!longer && isNeeded) return undefined;
      if (!longer) break;
      if (count + 1 === most) return longer;
      written = longer;
    }
    return written.requiring([operand], 'fail');
  }
}
