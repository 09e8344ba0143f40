import { isKnown } from '../../types/known.js';
import { childrenOf } from '../../types/transform.js';
import type { Type } from '../../types/type.js';

export type Variance = 'covariant' | 'contravariant' | 'invariant';

const OPPOSITE: Record<Variance, Variance> = {
  covariant: 'contravariant',
  contravariant: 'covariant',
  invariant: 'invariant',
};

/** For each part of the type that passes the test, whether values flow out of it, into it, or both ways. */
export function occurrencesOf(type: Type, test: (part: Type) => boolean, variance: Variance = 'covariant'): Variance[] {
  if (test(type)) return [variance];
  if (type.kind === 'member') return [];
  if (type.kind === 'function') {
    const inParameters = type.parameters.flatMap(({ type: each, isInOut }) =>
      occurrencesOf(each, test, isInOut ? 'invariant' : OPPOSITE[variance]),
    );
    return [...inParameters, ...occurrencesOf(type.result, test, variance)];
  }
  const keepsVariance = (index: number): boolean =>
    type.kind !== 'nominal' ||
    isKnown(type, 'Optional') ||
    isKnown(type, 'Array') ||
    (isKnown(type, 'Dictionary') && index === 1);
  return childrenOf(type).flatMap((child, index) =>
    occurrencesOf(child, test, keepsVariance(index) ? variance : 'invariant'),
  );
}
