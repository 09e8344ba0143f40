import type { UnknownType } from '../../../types/type.js';
import type { Use } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { Penalty } from '../score.js';
import type { Outcome } from './outcome.js';

/** Takes the use to be of something that we cannot see. A solution that needs no such guess is better. */
export function presumeUnresolved(system: ConstraintSystem, use: Use, unknown: UnknownType): Outcome {
  system.penalize(Penalty.leftUnknown);
  return abandonUse(system, use, unknown);
}

/** Goes on without knowing what is used: its result and what its arguments were to get from it are unknown. */
export function abandonUse(system: ConstraintSystem, { result, application }: Use, unknown: UnknownType): Outcome {
  system.abandon(result, unknown);
  for (const { type } of application?.arguments ?? []) system.abandon(type, unknown);
  return 'done';
}
