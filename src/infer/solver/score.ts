/**
 * What a solution costs. Each kind of penalty has its own bits, so that comparing two scores as numbers compares them
 * kind by kind, the gravest first.
 */
export type Score = bigint;

const BITS_PER_KIND = 20n;

/** From the mildest to the gravest. */
const KINDS = [
  'unappliedFunction',
  'valueToPointer',
  'toAny',
  'valueToOptional',
  'collectionUpcast',
  'nonDefaultLiteral',
  'mixedCollection',
  'functionConversion',
  'toAnyHashable',
  'numericBridge',
  'forcedUnwrap',
  'memberThroughOptional',
  'disfavoredOverload',
  'asyncMismatch',
  'unavailable',
  'notWritable',
  'leftUnknown',
  'hole',
  'fix',
] as const;

export const Penalty = Object.fromEntries(
  KINDS.map((kind, index) => [kind, 1n << (BITS_PER_KIND * BigInt(index))]),
) as Record<(typeof KINDS)[number], Score>;

/** The highest score whose faults weigh no more than this. */
export function allowingFixes(impact: number): Score {
  return Penalty.fix * BigInt(impact + 1) - 1n;
}

export function hasFix(score: Score): boolean {
  return score >= Penalty.hole;
}

/** The penalties in words, the gravest first: `1 forcedUnwrap, 2 nonDefaultLiteral`. */
export function describeScore(score: Score): string {
  const counts = KINDS.map((kind) => [kind, (score / Penalty[kind]) % (1n << BITS_PER_KIND)] as const);
  const parts = counts.filter(([, count]) => count > 0n).map(([kind, count]) => `${count} ${kind}`);
  return parts.reverse().join(', ') || 'no penalty';
}
