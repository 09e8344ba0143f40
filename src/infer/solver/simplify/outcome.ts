/** `done`: the constraint holds, given those that were added in its place. `waiting`: not enough is known yet. */
export type Outcome = 'done' | 'waiting' | 'failed';

export function doneIf(isHeld: boolean): Outcome {
  return isHeld ? 'done' : 'failed';
}
