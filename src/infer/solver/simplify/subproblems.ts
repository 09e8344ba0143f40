import { sameType } from '../../../types/identity.js';
import { childrenOf } from '../../../types/transform.js';
import { Contains, has, type Type } from '../../../types/type.js';
import type { SubproblemConstraint } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import type { Solution } from '../decision.js';
import type { Subproblem } from '../subproblem.js';
import { resolved, shallowResolve } from '../type-variables.js';
import type { Outcome } from './outcome.js';
import { isOperatorNode } from './requirements.js';

/** Each inlined level multiplies the search by its overloads. An operator has so many that it uses the whole limit. */
const DEPTH_LIMIT = 3;
const UNDETERMINED_DEPTH_LIMIT = 12;

/** Once a subproblem's type is known, adopts its solution for that type, which is usually cached. */
export function simplifySubproblem(system: ConstraintSystem, constraint: SubproblemConstraint): Outcome {
  const { subproblem } = constraint;
  const type = resolved(constraint.type);
  if (has(type, Contains.variable)) return 'waiting';
  const natural = subproblem.solutions.find((each) => has(type, Contains.unknown) || sameType(each.type, type));
  const solution = natural ?? (subproblem.isContextIndependent ? null : subproblem.solveAs(type));
  if (solution) adoptSolution(system, subproblem, solution);
  else if (system.isDiagnosticMode) inlineSubproblem(system, constraint);
  else return 'failed';
  return 'done';
}

export function adoptSolution(system: ConstraintSystem, { node }: Subproblem, solution: Solution): void {
  system.penalize(solution.score);
  system.record({ kind: 'nested', node, solution });
  system.noteUnknown(solution.type);
}

/**
 * A context that is not a whole type can help only an expression that lacks information, or whose type has parts, as in
 * `let bytes: [UInt8] = Array(0..<8)`.
 */
export function isWorthInlining(system: ConstraintSystem, { type, subproblem, depth }: SubproblemConstraint): boolean {
  const { solutions, isUndetermined } = subproblem;
  if (solutions.length === 0 && isUndetermined) return depth < UNDETERMINED_DEPTH_LIMIT;
  if (solutions.length > 0 && system.isDiagnosticMode) return false;
  // The complete search has already tried it with whatever its context could want.
  if (solutions.length === 0 && system.mode.hints) return false;
  const hasParts = (each: Type): boolean => childrenOf(shallowResolve(each)).length > 0;
  const mayHelp =
    solutions.length === 0
      ? !isOperatorNode(subproblem.node.kind)
      : hasParts(type) || solutions.some((each) => hasParts(each.type));
  return mayHelp && depth < DEPTH_LIMIT;
}

/** Adds the subexpression's own constraints to the system, for a context that says more than a type. */
export function inlineSubproblem(system: ConstraintSystem, { type, subproblem, depth }: SubproblemConstraint): void {
  const outerDepth = system.inlineDepth;
  system.inlineDepth = depth + (isOperatorNode(subproblem.node.kind) ? DEPTH_LIMIT : 1);
  system.equate(subproblem.node, system.context.generatorFor(system, subproblem.frame).whole(subproblem), type);
  system.inlineDepth = outerDepth;
}
