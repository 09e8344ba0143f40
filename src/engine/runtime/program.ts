import { isSyntactic } from '../grammar.js';
import { markIndentation } from '../indentation.js';
import { type Expectation, type NestedTooDeeply, TEXT_LIMIT } from '../matcher.js';
import { kindOf } from './layout.js';
import { isStackOverflow } from './stack-overflow.js';
import { allocateBuffers, MatchState } from './state.js';
import { NestingError, support } from './support.js';

/** The generated code of a grammar. */
export type MatcherProgram = (functions: typeof support) => Instance;

/** A running copy of a program. Its arrays are indexed by procedure. */
interface Instance {
  readonly defaultStartRule?: string;
  readonly isIndentationSensitive?: boolean;
  readonly ruleNames: readonly string[];
  readonly widths: readonly number[];
  /** The rules without parameters come first. */
  readonly startRuleCount: number;
  readonly expectations: readonly Expectation[];
  /** Whether the procedures give nodes rather than positions. */
  readonly buildsNodes: boolean;
  /** A program leaves out the procedures that another one is for. */
  readonly procedures: readonly (((position: number) => number) | undefined)[];
  /** Makes the functions work on this state, and gives the state before what it needs to be taken up again. */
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
  /** The number of children for each kind of node. */
  readonly widths: Int32Array;
  private readonly startRules: Map<string, number>;
  /** Attached between runs, so that the program does not keep the last text's memory alive. */
  private readonly idle = new MatchState('', undefined, allocateBuffers(0));

  constructor(program: MatcherProgram) {
    this.instance = program(support);
    const { ruleNames, startRuleCount, widths } = this.instance;
    this.startRules = new Map(ruleNames.slice(0, startRuleCount).map((name, procedure) => [name, procedure]));
    this.widths = new Int32Array(kindOf(widths.length, false));
    widths.forEach((width, procedure) => {
      this.widths[kindOf(procedure, false)] = width;
      this.widths[kindOf(procedure, true)] = width;
    });
  }

  hasRule(name: string): boolean {
    return this.startRules.has(name);
  }

  canStartFrom(startRule = this.instance.defaultStartRule ?? ''): boolean {
    return this.instance.procedures[this.procedureNamed(startRule)] !== undefined;
  }

  run(text: string, startRule = this.instance.defaultStartRule ?? '', describedFrom = 0): Attempt | NestedTooDeeply {
    const { instance } = this;
    const procedure = this.procedureNamed(startRule);
    if (text.length > TEXT_LIMIT) throw new RangeError(`A text may have at most ${TEXT_LIMIT} UTF-16 units`);
    const skip = isSyntactic(startRule) ? instance.skip : (position: number) => position;
    const state = new MatchState(text, instance.isIndentationSensitive ? markIndentation(text) : undefined);
    state.describedFrom = describedFrom;
    instance.attach(state);
    try {
      const result = this.call(procedure, skip(0));
      const end = result < 0 ? -1 : skip(instance.buildsNodes ? state.heap[result + 2] : result);
      return { status: 'done', state, result, end };
    } catch (error) {
      // Rules that nest in turn can exhaust the stack before any one of them reaches its limit.
      if (!(error instanceof NestingError || isStackOverflow(error))) throw error;
      const position = error instanceof NestingError ? error.position : instance.lastSkip();
      return { status: 'too-deep', position: state.originalOffset(position) };
    } finally {
      instance.attach(this.idle);
    }
  }

  /** Runs one more procedure on the state of a finished match. */
  resume(state: MatchState, procedure: number, position: number): number {
    this.instance.attach(state);
    try {
      return this.call(procedure, position);
    } finally {
      this.instance.attach(this.idle);
    }
  }

  private call(procedure: number, position: number): number {
    const start = this.instance.procedures[procedure];
    if (!start) throw new Error(`The program lacks the rule '${this.instance.ruleNames[procedure]}'`);
    return start(position);
  }

  private procedureNamed(name: string): number {
    const procedure = this.startRules.get(name);
    if (procedure === undefined) throw new Error(`A match cannot start from '${name}'`);
    return procedure;
  }
}
