import type { Type, TypeVariable } from '../../../types/type.js';
import { type Constraint, typesIn } from '../constraint.js';
import { forEachFreeVariable } from '../type-variables.js';

export interface Components {
  /** Groups of constraints that share no variable with any other group. */
  readonly independent: Constraint[][];
  /** The constraints that bear on the variables of `root`. */
  readonly ofRoot: Constraint[];
}

/** Splits the constraints into groups that can be solved one after the other, rather than in every combination. */
export function splitIntoComponents(constraints: readonly Constraint[], root: Type | null): Components {
  const rootIndex = constraints.length;
  const parents = Array.from({ length: rootIndex + 1 }, (_, index) => index);
  const find = (start: number): number => {
    let index = start;
    while (parents[index] !== index) {
      parents[index] = parents[parents[index]];
      index = parents[index];
    }
    return index;
  };
  const firstUser = new Map<TypeVariable, number>();
  let current = rootIndex;
  const connect = (variable: TypeVariable): void => {
    const other = firstUser.get(variable);
    if (other === undefined) firstUser.set(variable, current);
    else parents[find(current)] = find(other);
  };
  if (root) forEachFreeVariable(root, connect);
  for (current = 0; current < rootIndex; current++) {
    for (const type of typesIn(constraints[current])) forEachFreeVariable(type, connect);
  }
  const groups = new Map<number, Constraint[]>();
  for (const [index, constraint] of constraints.entries()) {
    const group = groups.get(find(index));
    if (group) group.push(constraint);
    else groups.set(find(index), [constraint]);
  }
  const ofRoot = groups.get(find(rootIndex)) ?? [];
  groups.delete(find(rootIndex));
  return { independent: [...groups.values()], ofRoot };
}
