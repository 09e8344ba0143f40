import type { UnknownType } from '../../../types/type.js';
import type { Use } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { Penalty } from '../score.js';
import type { Outcome } from './outcome.js';

/** Presumes that an unresolved import declares what is used. The penalty favors solutions that need not. */
export function presumeUnresolved(system: ConstraintSystem, use: Use, unknown: UnknownType): Outcome {
  system.penalize(Penalty.leftUnknown);
  return abandonUse(system, use, unknown);
}

/** Goes on without a declaration: the free variables of the result and the arguments become unknown. */
export function abandonUse(system: ConstraintSystem, { result, application }: Use, unknown: UnknownType): Outcome {
  system.abandon(result, unknown);
  for (const { type } of application?.arguments ?? []) system.abandon(type, unknown);
  return 'done';
}
