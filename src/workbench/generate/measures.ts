import type { Expression, Rule } from '../../engine/index.js';
import type { Program } from '../interpreter/program.js';
import type { Branch, Term } from '../interpreter/terms.js';
import { samplesOf } from './characters.js';

/** What a sentence should pass through: a rule, or one alternative. */
export type Target = Rule | Expression;

export type Measure = (term: Term) => number;

const NEVER = Number.POSITIVE_INFINITY;
/** Makes sentences mostly of characters that are easy to read. */
const COST_OF_NON_ASCII = 100;

/** The least solution of `measure`, which may refer to the measures of other terms and of the rules that they call. */
function solve(program: Program, measure: (term: Term, of: Measure) => number): Measure {
  const ofBodies = program.instances.map(() => NEVER);
  const estimate: Measure = (term) => measure(term, (inner) => estimateInner(term, inner));
  const estimateInner = (outer: Term, inner: Term): number =>
    outer.kind === 'call' ? ofBodies[outer.instance.index] : estimate(inner);
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const { index, body } of program.instances.toReversed()) {
      const value = estimate(body);
      hasChanged ||= value < ofBodies[index];
      ofBodies[index] = value;
    }
  }
  const known = new Map<Term, number>();
  return (term) => {
    if (!known.has(term)) known.set(term, estimate(term));
    return known.get(term) ?? NEVER;
  };
}

/** About how many tokens a term's shortest sentence has. Infinite if it has none. */
export function measureCosts(program: Program): Measure {
  return solve(program, (term, costOf) => {
    switch (term.kind) {
      case 'text':
        return /^[ -~]*$/.test(term.text) ? 1 : COST_OF_NON_ASCII;
      case 'range':
      case 'category':
        return /^[ -~]/.test(samplesOf(term)[0] ?? '') ? 1 : COST_OF_NON_ASCII;
      case 'end':
      case 'lookahead':
        return 0;
      case 'call':
        // The small charge makes every way round a cycle dearer than the way out of it.
        return costOf(term.instance.body) + 0.01;
      case 'spaced':
        return costOf(term.operand);
      case 'choice':
        return Math.min(...term.branches.map((branch) => costOf(branch.term)));
      case 'sequence':
        return term.items.reduce((sum, item) => sum + costOf(item), 0);
      case 'repeat':
        return term.least === 0 ? 0 : costOf(term.operand);
    }
  });
}

export function distanceThrough(branch: Branch, target: Target, distanceOf: Measure): number {
  return branch.alternative === target ? 0 : distanceOf(branch.term);
}

/** How many rules lie between a term and the target. Infinite if no sentence of the term passes through it. */
export function measureDistances(program: Program, target: Target): Measure {
  return solve(program, (term, distanceOf) => {
    switch (term.kind) {
      case 'call':
        return term.instance.rule === target ? 0 : distanceOf(term.instance.body) + 1;
      case 'spaced':
      case 'repeat':
        return distanceOf(term.operand);
      case 'choice':
        return Math.min(...term.branches.map((branch) => distanceThrough(branch, target, distanceOf)));
      case 'sequence':
        return Math.min(...term.items.map(distanceOf));
      default:
        return NEVER;
    }
  });
}
