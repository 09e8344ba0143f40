import { sameType } from '../../../types/identity.js';
import { Contains, has } from '../../../types/type.js';
import type { NestedConstraint } from '../constraint.js';
import type { Solution } from '../decision.js';
import { Generator } from '../generate/generator.js';
import type { Subproblem } from '../subproblem.js';
import type { System } from '../system.js';
import { resolved } from '../variables.js';
import type { Outcome } from './outcome.js';

/** Once its type is known, a subexpression is solved on its own, or more often recalled. */
export function simplifyNested(system: System, constraint: NestedConstraint): Outcome {
  const { subproblem } = constraint;
  const type = resolved(constraint.type);
  if (has(type, Contains.variable)) return 'waiting';
  const natural = subproblem.outcomes.find((outcome) => has(type, Contains.unknown) || sameType(outcome.type, type));
  const solution = natural ?? (subproblem.isRigid ? null : subproblem.solveAs(type));
  if (solution) adoptSolution(system, subproblem, solution);
  else if (system.isForgiving) takeApart(system, constraint);
  else return 'failed';
  return 'done';
}

export function adoptSolution(system: System, { node }: Subproblem, solution: Solution): void {
  system.penalize(solution.score);
  system.decide({ kind: 'nested', node, solution });
  if (has(solution.type, Contains.unknown)) system.metUnknown = true;
}

/** Adds the subexpression's own constraints to the system, for a context that says more than a type. */
export function takeApart(system: System, { type, subproblem, depth }: NestedConstraint): void {
  const outerDepth = system.inlineDepth;
  system.inlineDepth = depth + 1;
  system.settle(subproblem.node, new Generator(system, subproblem.frame).whole(subproblem), type);
  system.inlineDepth = outerDepth;
}
