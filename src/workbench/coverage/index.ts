import { type Expression, type Grammar, isStackOverflow, type Rule } from '../../engine/index.js';
import { Program } from '../interpreter/program.js';
import { FAILED, Run, type Step } from '../interpreter/run.js';
import { type Point, pointsOf } from './points.js';

export type { Point } from './points.js';

export interface Reach {
  readonly outcome: 'accepted' | 'rejected' | 'too-deep';
  /** Indices into the grammar's points. */
  readonly points: readonly number[];
}

/**
 * Finds the rules and alternatives that an input reaches. A point is reached if it is part of the input's match,
 * or if it made a `~` refuse something. Being tried and given up is not enough.
 */
export class CoverageMeter {
  readonly points: readonly Point[];
  private readonly indices: Map<Rule | Expression, number>;
  private readonly program: Program;

  constructor(grammar: Grammar) {
    this.program = new Program(grammar);
    this.points = pointsOf(grammar);
    this.indices = new Map(this.points.map(({ rule, alternative }, index) => [alternative ?? rule, index]));
  }

  measure(text: string, rule: string): Reach {
    const reached = new Set<Rule | Expression>();
    const run = new Run(this.program, text, { refused: (steps) => collect(steps, reached) });
    try {
      const isAccepted = run.match(this.program.wholeText(rule), 0) !== FAILED;
      collect(run.trail, reached);
      const points = [...reached].flatMap((point) => this.indices.get(point) ?? []);
      return { outcome: isAccepted ? 'accepted' : 'rejected', points };
    } catch (error) {
      if (isStackOverflow(error)) return { outcome: 'too-deep', points: [] };
      throw error;
    }
  }
}

function collect(steps: readonly Step[], reached: Set<Rule | Expression>): void {
  // A lookahead and the match that follows it share their applications, at every level of nesting.
  const lists = new Set([steps]);
  for (const list of lists) {
    for (const step of list) {
      if (step.kind === 'application') reached.add(step.instance.rule);
      if (step.kind === 'application' || step.kind === 'peek') lists.add(step.steps);
      else reached.add(step);
    }
  }
}
