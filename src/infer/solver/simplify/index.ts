import type { Constraint } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { shallowResolve } from '../type-variables.js';
import { simplifyCall } from './calls.js';
import { simplifyReturns } from './closure-bodies.js';
import { simplifyClosure } from './closures.js';
import { simplifyPointee } from './conversions.js';
import { simplifyKeyPath, simplifyKeyPathApplication } from './key-paths.js';
import { simplifyMember } from './members.js';
import { simplifyOperator } from './operators.js';
import type { Outcome } from './outcome.js';
import { simplifyOverloads } from './overloads.js';
import { simplifyRelation } from './relations.js';
import {
  simplifyConformance,
  simplifyDynamicType,
  simplifyLiteral,
  simplifyOpenedExistential,
  simplifyPackElement,
  simplifyProjection,
  simplifyUnwrap,
} from './requirements.js';
import { simplifySubproblem } from './subproblems.js';

/**
 * Constraints that wait until no other makes progress. Operand types narrow an operator's overloads, and a key path's
 * capability depends on all its components.
 */
const DEFERRED_KINDS = new Set<Constraint['kind']>(['operator', 'key-path-capability']);

/** Simplifies constraints until only choices remain. Returns false on a contradiction. */
export function propagate(system: ConstraintSystem): boolean {
  let isAtRest = false;
  for (;;) {
    const bindingsBefore = system.bindingCount;
    let kept = 0;
    // The list grows while it is read, and the constraints that wait are moved to its front.
    for (let index = 0; index < system.pending.length; index++) {
      const constraint = system.pending[index];
      const outcome = isAtRest || !DEFERRED_KINDS.has(constraint.kind) ? simplify(system, constraint) : 'waiting';
      if (outcome === 'failed') {
        system.mode.hints?.learnFromFailure(system, constraint);
        system.trace?.say(`fails: ${system.trace.print.constraint(constraint)}`);
        return false;
      }
      if (outcome === 'waiting') system.pending[kept++] = constraint;
    }
    system.pending.length = kept;
    const isUnchanged = system.bindingCount === bindingsBefore;
    if (isUnchanged && (isAtRest || !system.pending.some(({ kind }) => DEFERRED_KINDS.has(kind)))) return true;
    isAtRest = isUnchanged;
  }
}

function simplify(system: ConstraintSystem, constraint: Constraint): Outcome {
  switch (constraint.kind) {
    case 'relation':
      return simplifyRelation(system, constraint);
    case 'conforms':
      return simplifyConformance(system, constraint);
    case 'literal':
      return simplifyLiteral(system, constraint);
    case 'projection':
      return simplifyProjection(system, constraint);
    case 'member':
      return simplifyMember(system, constraint);
    case 'operator':
      return simplifyOperator(system, constraint);
    case 'overloads':
      return simplifyOverloads(system, constraint);
    case 'call':
      return simplifyCall(system, constraint);
    case 'unwrap':
    case 'binding-unwrap':
      return simplifyUnwrap(system, constraint);
    case 'pack-element':
      return simplifyPackElement(system, constraint);
    case 'pointee':
      return simplifyPointee(system, constraint);
    case 'dynamic-type':
      return simplifyDynamicType(system, constraint);
    case 'opened':
      return simplifyOpenedExistential(system, constraint);
    case 'returns':
      return simplifyReturns(system, constraint);
    case 'closure':
      return simplifyClosure(system, constraint);
    case 'key-path':
    case 'key-path-capability':
      return simplifyKeyPath(system, constraint);
    case 'key-path-application':
      return simplifyKeyPathApplication(system, constraint);
    case 'nested':
      return simplifySubproblem(system, constraint);
    case 'default':
      return shallowResolve(constraint.type).kind === 'variable' ? 'waiting' : 'done';
    // The search takes these up: one is a choice, and the other costs too much to do on a path that may yet fail.
    case 'maybe-unwrap':
    case 'body':
      return 'waiting';
  }
}
