import { sameType } from '../../../types/identity.js';
import { childrenOf } from '../../../types/transform.js';
import { Contains, has, type Type } from '../../../types/type.js';
import type { NestedConstraint } from '../constraint.js';
import type { Solution } from '../decision.js';
import { Generator } from '../generate/generator.js';
import type { Subproblem } from '../subproblem.js';
import type { System } from '../system.js';
import { head, resolved } from '../variables.js';
import type { Outcome } from './outcome.js';
import { isOperatorNode } from './requirements.js';

/** Each level that is taken apart multiplies the search by its overloads. An operator has so many that it counts in full. */
const DEPTH_LIMIT = 3;
const UNDETERMINED_DEPTH_LIMIT = 12;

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

/**
 * A context that is not a whole type can help only an expression that lacks information, or whose type has parts, as in
 * `let bytes: [UInt8] = Array(0..<8)`.
 */
export function isWorthTakingApart(system: System, { type, subproblem, depth }: NestedConstraint): boolean {
  const { outcomes, isUndetermined } = subproblem;
  if (outcomes.length === 0 && isUndetermined) return depth < UNDETERMINED_DEPTH_LIMIT;
  if (outcomes.length > 0 && system.isForgiving) return false;
  const hasParts = (each: Type): boolean => childrenOf(head(each)).length > 0;
  const mayHelp =
    outcomes.length === 0
      ? !isOperatorNode(subproblem.node.kind)
      : hasParts(type) || outcomes.some((each) => hasParts(each.type));
  return mayHelp && depth < DEPTH_LIMIT;
}

/** Adds the subexpression's own constraints to the system, for a context that says more than a type. */
export function takeApart(system: System, { type, subproblem, depth }: NestedConstraint): void {
  const outerDepth = system.inlineDepth;
  system.inlineDepth = depth + (isOperatorNode(subproblem.node.kind) ? DEPTH_LIMIT : 1);
  system.settle(subproblem.node, new Generator(system, subproblem.frame).whole(subproblem), type);
  system.inlineDepth = outerDepth;
}
