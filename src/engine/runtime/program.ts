import { isSyntactic } from '../grammar.js';
import { type Expectation, type NestedTooDeeply, TEXT_LIMIT } from '../matcher.js';
import { isStackOverflow } from './stack-overflow.js';
import { MatchState } from './state.js';
import { NestingError, support } from './support.js';

/** The generated code of a grammar. */
export type MatcherProgram = (functions: typeof support) => Instance;

/** A running copy of a program. Its arrays are indexed by procedure. */
interface Instance {
  readonly defaultStartRule?: string;
  readonly ruleNames: readonly string[];
  readonly widths: readonly number[];
  /** The rules without parameters come first. */
  readonly startRuleCount: number;
  readonly expectations: readonly Expectation[];
  readonly procedures: readonly ((position: number) => number)[];
  /** Makes the functions work on this state. */
  attach(state: MatchState): void;
  skip(position: number): number;
  lastSkip(): number;
}

/** The first of every program's expectations. */
export const END_OF_INPUT = 0;

export interface Attempt {
  readonly status: 'done';
  readonly state: MatchState;
  /** What the start rule gave. */
  readonly result: number;
  /** Where the start rule and any spaces after it ended, or -1. */
  readonly end: number;
}

/** Evaluates the text that `compileGrammar` gave. */
export function loadProgram(code: string): MatcherProgram {
  return new Function(`return ${code}`)();
}

/** Starts a program's procedures on texts. */
export class Runner {
  readonly instance: Instance;
  private readonly startRules: Map<string, number>;
  private readonly idle = new MatchState('');

  constructor(
    program: MatcherProgram,
    private readonly buildsNodes: boolean,
  ) {
    this.instance = program(support);
    const names = this.instance.ruleNames.slice(0, this.instance.startRuleCount);
    this.startRules = new Map(names.map((name, procedure) => [name, procedure]));
  }

  hasRule(name: string): boolean {
    return this.startRules.has(name);
  }

  run(text: string, startRule = this.instance.defaultStartRule ?? ''): Attempt | NestedTooDeeply {
    const { instance } = this;
    const procedure = this.startRules.get(startRule);
    if (procedure === undefined) throw new Error(`A match cannot start from '${startRule}'`);
    if (text.length > TEXT_LIMIT) throw new RangeError(`A text may have at most ${TEXT_LIMIT} UTF-16 units`);
    const skip = isSyntactic(startRule) ? instance.skip : (position: number) => position;
    const state = new MatchState(text);
    instance.attach(state);
    try {
      const result = instance.procedures[procedure](skip(0));
      const end = result < 0 ? -1 : skip(this.buildsNodes ? state.heap[result + 2] : result);
      return { status: 'done', state, result, end };
    } catch (error) {
      // Rules that nest in turn can exhaust the stack before any one of them reaches its limit.
      if (!(error instanceof NestingError || isStackOverflow(error))) throw error;
      const position = error instanceof NestingError ? error.position : instance.lastSkip();
      this.release(state);
      return { status: 'too-deep', position };
    }
  }

  release(state: MatchState): void {
    this.instance.attach(this.idle);
    state.release();
  }
}
