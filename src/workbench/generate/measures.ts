import type { Expression, Rule } from '../../engine/index.js';
import type { Alternative, InterpreterProgram, Op } from '../../engine/interpreter/index.js';
import { samplesOf } from './characters.js';

/** What a sentence should pass through: a rule, or one alternative. */
export type Target = Rule | Expression;

export type Measure = (op: Op) => number;

const NEVER = Number.POSITIVE_INFINITY;
/** Makes sentences mostly of characters that are easy to read. */
const COST_OF_NON_ASCII = 100;

/** The least solution of `measure`, which may refer to the measures of other ops and of the rules that they call. */
function solve(program: InterpreterProgram, measure: (op: Op, of: Measure) => number): Measure {
  const ofBodies = program.procedures.map(() => NEVER);
  const estimate: Measure = (op) => measure(op, (inner) => estimateInner(op, inner));
  const estimateInner = (outer: Op, inner: Op): number =>
    outer.kind === 'call' ? ofBodies[outer.target.id] : estimate(inner);
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const { id, body } of program.procedures.toReversed()) {
      const value = estimate(body);
      hasChanged ||= value < ofBodies[id];
      ofBodies[id] = value;
    }
  }
  const known = new Map<Op, number>();
  return (op) => {
    if (!known.has(op)) known.set(op, estimate(op));
    return known.get(op) ?? NEVER;
  };
}

/** About how many tokens an op's shortest sentence has. Infinite if it has none. */
export function measureCosts(program: InterpreterProgram): Measure {
  return solve(program, (op, costOf) => {
    switch (op.kind) {
      case 'literal':
      case 'caseless':
        return /^[ -~\n\ufdd0\ufdd1]*$/.test(op.text) ? 1 : COST_OF_NON_ASCII;
      case 'range':
      case 'category':
      case 'any':
        return /^[ -~]/.test(samplesOf(op)[0] ?? '') ? 1 : COST_OF_NON_ASCII;
      case 'end':
      case 'skip':
      case 'not':
      case 'lookahead':
        return 0;
      case 'call':
        // The small extra cost makes recursing cost more than leaving the recursion.
        return costOf(op.target.body) + 0.01;
      case 'choice':
        return Math.min(...op.alternatives.map((branch) => costOf(branch.op)));
      case 'sequence':
        return op.items.reduce((sum, item) => sum + costOf(item), 0);
      case 'repeat':
        return op.operator === '+' ? costOf(op.operand) : 0;
    }
  });
}

export function distanceThrough(branch: Alternative, target: Target, distanceOf: Measure): number {
  return branch.source === target ? 0 : distanceOf(branch.op);
}

/** How many rules lie between an op and the target. Infinite if no sentence of the op passes through it. */
export function measureDistances(program: InterpreterProgram, target: Target): Measure {
  return solve(program, (op, distanceOf) => {
    switch (op.kind) {
      case 'call':
        return op.target.rule === target ? 0 : distanceOf(op.target.body) + 1;
      case 'repeat':
        return distanceOf(op.operand);
      case 'choice':
        return Math.min(...op.alternatives.map((branch) => distanceThrough(branch, target, distanceOf)));
      case 'sequence':
        return Math.min(...op.items.map(distanceOf));
      default:
        return NEVER;
    }
  });
}
