import type { Program } from '../interpreter/program.js';
import type { Branch, Instance, Term, TermOf } from '../interpreter/terms.js';
import { samplesOf } from './characters.js';
import { Draft } from './draft.js';
import { distanceThrough, type Measure, type Target } from './measures.js';
import type { Random } from './random.js';

export interface Course {
  readonly target: Target;
  readonly distanceOf: Measure;
}

/** Where a term stands: in which rule, and whether it is the one that must lead to the target. */
interface Place {
  readonly instance?: Instance;
  readonly course?: Course;
  readonly depth: number;
}

/** What to try between tokens, in this order. */
const GAPS = [' ', '', '\n'];
const MOST_STEPS = 4000;
/** After many dead ends the fault is probably far back, and starting again is quicker. */
const STEPS_PER_DEAD_END = 100;
const MOST_DEPTH = 400;
const TRIES_PER_CHARACTER = 3;
const CHANCE_OF_MORE = 0.3;
const CHANCE_OF_FIRST_ITEM = 0.97;

/**
 * One try at writing a sentence, from left to right. Lookaheads, the order of alternatives and the greed of
 * repetitions all become conditions on the draft, so a dead end is noticed within a token or two.
 */
export class Writer {
  private stepsLeft = MOST_STEPS;

  constructor(
    private readonly program: Program,
    private readonly costOf: Measure,
    private readonly random: Random,
    /** How many tokens the sentence may still spend on what it could do without. */
    private allowance: number,
  ) {}

  sentenceOf(term: Term, course: Course | undefined): string | undefined {
    const draft = this.write(term, new Draft(this.program), { course, depth: 0 });
    if (!draft || draft.canEnd) return draft?.text;
    const withLineBreak = draft.isGapOpen ? draft.withToken('\n', '') : undefined;
    return withLineBreak?.canEnd ? withLineBreak.text : undefined;
  }

  private write(term: Term, draft: Draft, place: Place): Draft | undefined {
    if (this.stepsLeft-- <= 0 || place.depth > MOST_DEPTH) return undefined;
    switch (term.kind) {
      case 'text':
        return term.text === '' ? draft : this.writeToken(term.text, draft);
      case 'range':
      case 'category':
        return this.writeCharacter(samplesOf(term), draft);
      case 'end':
        return draft.requiring([term], 'match');
      case 'lookahead':
        return draft.requiring([term.operand], term.isNegative ? 'fail' : 'match');
      case 'spaced':
        return this.write(term.operand, draft.withOpenGap(), place);
      case 'call': {
        const { instance } = term;
        const course = instance.rule === place.course?.target ? undefined : place.course;
        return this.write(instance.body, draft, { instance, course, depth: place.depth + 1 });
      }
      case 'choice':
        return this.writeChoice(term, draft, place);
      case 'sequence':
        return this.writeSequence(term, draft, place);
      case 'repeat':
        return this.writeRepeat(term, draft, place);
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

  private writeChoice(choice: TermOf<'choice'>, draft: Draft, place: Place): Draft | undefined {
    const allowance = this.allowance;
    const branches = this.random.shuffle(choice.branches, (branch) => this.weightOf(branch, choice, place.course));
    for (const branch of branches) {
      this.allowance = place.course ? allowance : allowance - (this.costOf(branch.term) - this.costOf(choice));
      const course = branch.alternative === place.course?.target ? undefined : place.course;
      const written = this.write(branch.term, draft, { ...place, course });
      const chosen = written?.requiring(this.rivalsOf(branch, choice, place), 'fail', draft);
      if (chosen) return chosen;
    }
    this.allowance = allowance;
    return undefined;
  }

  private weightOf(branch: Branch, choice: TermOf<'choice'>, course: Course | undefined): number {
    if (course) {
      const detour = distanceThrough(branch, course.target, course.distanceOf) - course.distanceOf(choice);
      return 0.1 ** detour;
    }
    const extraCost = this.costOf(branch.term) - this.costOf(choice);
    if (extraCost <= this.allowance) return 1 / (1 + extraCost / 8);
    // Past the allowance, cheap alternatives must win by far, or a recursive rule would never end.
    return Math.exp(-3 * extraCost);
  }

  /** The alternatives that would be taken instead. In left recursion the earlier ones are meant to match as well. */
  private rivalsOf(branch: Branch, { branches }: TermOf<'choice'>, { instance }: Place): Term[] {
    if (instance && this.program.beginnings[instance.index].calls.has(instance)) return [];
    return branches.slice(0, branches.indexOf(branch)).map(({ term }) => term);
  }

  private writeSequence({ items }: TermOf<'sequence'>, draft: Draft, place: Place): Draft | undefined {
    const { course } = place;
    const leader = course && this.random.shuffle(items, (item) => 0.2 ** course.distanceOf(item))[0];
    let written: Draft | undefined = draft;
    for (const item of items) {
      written = this.write(item, written, item === leader ? place : { ...place, course: undefined });
      if (!written) break;
    }
    return written;
  }

  private writeRepeat({ operand, least, most }: TermOf<'repeat'>, draft: Draft, place: Place): Draft | undefined {
    const offCourse = { ...place, course: undefined };
    // A sentence whose outermost list is empty says little.
    const chanceOfFirst = most > 1 && place.depth <= 1 ? CHANCE_OF_FIRST_ITEM : CHANCE_OF_MORE;
    let written = draft;
    for (let count = 0; count < most; count++) {
      const isNeeded = count < least || (count === 0 && place.course !== undefined);
      const chance = count === 0 ? chanceOfFirst : CHANCE_OF_MORE;
      const isWanted = this.allowance >= this.costOf(operand) && this.random.chance(chance);
      if (!isNeeded && !isWanted) break;
      if (!isNeeded) this.allowance -= this.costOf(operand);
      const longer = this.write(operand, written, count === 0 ? place : offCourse);
      if (!longer && isNeeded) return undefined;
      if (!longer) break;
      if (count + 1 === most) return longer;
      written = longer;
    }
    return written.requiring([operand], 'fail');
  }
}
