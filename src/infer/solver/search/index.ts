import type { Type } from '../../../types/type.js';
import { Budget } from '../budget.js';
import type { Solution } from '../decision.js';
import { allowingFaults, type Score } from '../score.js';
import { START, type System } from '../system.js';
import { Collector } from './collector.js';
import { compareSolutions } from './comparison.js';
import { Search } from './search.js';

/** The weights of faults that successive searches allow. Most mistakes are light, and a low limit prunes most. */
const FAULT_LIMITS = [5, 12, 100];

const EXHAUSTIVE_SCALE = 10;

function search(system: System, root: Type, keepsEachType: boolean, limit: Score | null): Solution[] {
  const mark = system.mark();
  const collector = new Collector(system, START, root, keepsEachType, limit);
  const budget = Budget.forSearch(system.pending.length, system.context.inferrer.isExhaustive ? EXHAUSTIVE_SCALE : 1);
  new Search(system, collector, budget).explore();
  system.restore(mark);
  return collector.solutions();
}

export function findBest(system: System, root: Type): Solution | null {
  return search(system, root, false, null)[0] ?? null;
}

export function findLeastFaulty(system: System, root: Type): Solution | null {
  for (const weight of FAULT_LIMITS) {
    const [solution] = search(system, root, false, allowingFaults(weight));
    if (solution) return solution;
  }
  return null;
}

/** The best solution for each type that `root` can have, the best first. */
export function findOutcomes(system: System, root: Type): Solution[] {
  const order = { better: -1, worse: 1, same: 0, tie: 0 };
  return search(system, root, true, null).sort((left, right) => order[compareSolutions(system, left, right)]);
}
