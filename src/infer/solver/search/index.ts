import type { Type } from '../../../types/type.js';
import { Budget } from '../budget.js';
import { type ConstraintSystem, START } from '../constraint-system.js';
import type { Solution } from '../decision.js';
import { allowingFixes, describeScore, type Score } from '../score.js';
import type { Trace } from '../trace/index.js';
import { SolutionCollector } from './collector.js';
import { Search } from './search.js';
import { compareSolutions } from './solution-ranking.js';

/** The total impact that each successive search allows. Most mistakes are small, and a low limit prunes more. */
const IMPACT_LIMITS = [5, 12, 100];

const EXHAUSTIVE_SCALE = 10;

/** Runs one search with its own budget, and leaves the system's constraints and bindings as they were. */
function search(system: ConstraintSystem, root: Type, keepsEachType: boolean, limit: Score | null): Solution[] {
  const mark = system.checkpoint();
  const collector = new SolutionCollector(system, START, root, keepsEachType, limit);
  const scale = system.context.options.isExhaustive ? EXHAUSTIVE_SCALE : 1;
  const budget = Budget.forSearch(system.pending.length, scale, system.mode.budget ?? null);
  system.trace?.constraints(system.pending);
  new Search(system, collector, budget).explore();
  system.restore(mark);
  const solutions = collector.solutions();
  if (system.trace) traceResult(system.trace, solutions);
  return solutions;
}

export function findBest(system: ConstraintSystem, root: Type): Solution | null {
  return search(system, root, false, null)[0] ?? null;
}

/** The best solution in diagnostic mode, allowing more impact each time none is found. */
export function findBestWithFixes(system: ConstraintSystem, root: Type): Solution | null {
  for (const impact of IMPACT_LIMITS) {
    const [solution] = search(system, root, false, allowingFixes(impact));
    if (solution) return solution;
  }
  return null;
}

/** The best solution for each type that `root` can have, the best first. */
export function findBestOfEachType(system: ConstraintSystem, root: Type): Solution[] {
  const order = { better: -1, worse: 1, same: 0, tie: 0 };
  return search(system, root, true, null).sort((left, right) => order[compareSolutions(system, left, right)]);
}

function traceResult(trace: Trace, solutions: readonly Solution[]): void {
  if (solutions.length === 0) trace.say('no solution');
  for (const { type, score } of solutions) trace.say(`best: ${trace.print.type(type)}, with ${describeScore(score)}`);
}
