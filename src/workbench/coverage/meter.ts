import { type Coverage, createCoverage, type Grammar } from '../../engine/index.js';
import { type Point, pointsOf } from './points.js';

/** Collects the rules and alternatives that inputs reach, as numbers that mean the same on every thread. */
export class CoverageMeter {
  private readonly coverage: Coverage;
  private readonly unreached: Map<number, Point>;

  constructor(grammar: Grammar) {
    this.coverage = createCoverage(grammar);
    this.unreached = new Map(pointsOf(grammar).entries());
  }

  /** Tells whether the grammar accepts the text. If not, the text reaches nothing. */
  add(text: string, rule: string): boolean {
    return this.coverage.add(text, rule) === 'matched';
  }

  /** The indices in `pointsOf(grammar)` that were reached since the last call. */
  takeNewlyReached(): number[] {
    const { rules, alternatives } = this.coverage;
    const reached = [...this.unreached]
      .filter(([, { rule, alternative }]) => (alternative ? alternatives.has(alternative) : rules.has(rule.name)))
      .map(([index]) => index);
    for (const index of reached) this.unreached.delete(index);
    return reached;
  }
}
