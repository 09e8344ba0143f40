import { typeKey } from '../../../types/identity.js';
import type { Type } from '../../../types/type.js';
import type { Checkpoint, ConstraintSystem } from '../constraint-system.js';
import type { Solution } from '../decision.js';
import type { Score } from '../score.js';
import { describeScore } from '../score.js';
import type { Trace } from '../trace/index.js';
import { isFullyBound, resolved } from '../type-variables.js';
import { resolveAmbiguity } from './ambiguity.js';
import { compareSolutions, explainVerdict } from './solution-ranking.js';

/** Keeps the best of the paths that reach the end, and so tells the search what is no longer worth trying. */
export class SolutionCollector {
  private readonly best = new Map<string, Solution[]>();

  /** With `keepsEachType`, there is a best path for each type that `root` can have. */
  constructor(
    private readonly system: ConstraintSystem,
    private readonly start: Checkpoint,
    readonly root: Type,
    readonly keepsEachType: boolean,
    private readonly limit: Score | null,
  ) {}

  /** Whether paths from here may still differ in the type that is being enumerated. */
  get isRootOpen(): boolean {
    return this.keepsEachType && !isFullyBound(this.root);
  }

  /** The highest score at which the current path is still of interest. */
  get bound(): Score | null {
    if (this.best.size === 0 || this.isRootOpen) return this.limit;
    return this.best.get(this.key())?.[0].score ?? this.limit;
  }

  /** Adds the system's current solution unless an earlier one is as good, and drops those that it beats. */
  offer(): void {
    const key = this.key();
    const solution = { ...this.system.solutionSince(this.start), type: resolved(this.root) };
    const rivals = this.best.get(key) ?? [];
    const verdicts = rivals.map((rival) => compareSolutions(this.system, solution, rival));
    if (this.system.trace) traceOffer(this.system, this.system.trace, solution, rivals);
    if (verdicts.some((verdict) => verdict === 'worse' || verdict === 'same')) return;
    this.best.set(key, [...rivals.filter((_, index) => verdicts[index] !== 'better'), solution]);
  }

  /** One solution for each type kept. Ties are settled by `resolveAmbiguity`. */
  solutions(): Solution[] {
    return [...this.best.values()].map((tied) => (tied.length === 1 ? tied[0] : resolveAmbiguity(this.system, tied)));
  }

  private key(): string {
    return this.keepsEachType ? typeKey(resolved(this.root)) : '';
  }
}

function traceOffer(system: ConstraintSystem, trace: Trace, solution: Solution, rivals: readonly Solution[]): void {
  trace.say(`solved, with ${describeScore(solution.score)}`);
  for (const rival of rivals)
    trace.say(explainVerdict(system, solution, rival, (decl) => trace.print.decl(decl, system.types)));
}
