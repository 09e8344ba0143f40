/**
 * What a solution costs. Each kind of penalty has its own bits, so that comparing two scores as numbers compares them
 * kind by kind, the gravest first.
 */
export type Score = bigint;

const BITS_PER_KIND = 20n;

/** From the mildest to the gravest. */
const KINDS = [
  /** A function or method is named without being called. */
  'unappliedFunction',
  /** An array, string, `&value` or other pointer is passed as a pointer. */
  'valueToPointer',
  /** A value is erased to `Any`. */
  'toAny',
  /** A value is wrapped in an optional. */
  'valueToOptional',
  /** A collection's elements are erased to an existential. */
  'collectionUpcast',
  /** A literal has another type than its default. */
  'nonDefaultLiteral',
  /** A collection literal's elements fall back on `Any` or `AnyHashable`. */
  'mixedCollection',
  /** A result is dropped, a tuple is spread over parameters, or a key path serves as a function. */
  'functionConversion',
  /** A value is erased to `AnyHashable`. */
  'toAnyHashable',
  /** An implicit conversion between `Double` and `CGFloat`. */
  'numericBridge',
  /** A `T!` is unwrapped implicitly. */
  'forcedUnwrap',
  /** A leading dot finds its member in the type that an optional wraps. */
  'memberThroughOptional',
  /** The overload is marked `@_disfavoredOverload`. */
  'disfavoredOverload',
  /** An overload or function value differs from its context in being `async`. */
  'asyncMismatch',
  /** The overload is marked unavailable. */
  'unavailable',
  /** The target of an assignment cannot be set. */
  'notWritable',
  /** A type or member is presumed to come from an unresolved import. */
  'leftUnknown',
  /** Nothing determines a type. */
  'hole',
  /** One unit of a fix's `Impact`. */
  'fix',
] as const;

export const Penalty = Object.fromEntries(
  KINDS.map((kind, index) => [kind, 1n << (BITS_PER_KIND * BigInt(index))]),
) as Record<(typeof KINDS)[number], Score>;

/** The highest score whose fixes have at most this total impact. */
export function allowingFixes(impact: number): Score {
  return Penalty.fix * BigInt(impact + 1) - 1n;
}

export function hasFix(score: Score): boolean {
  return score >= Penalty.hole;
}

/** The penalties in words, the gravest first: `1 forcedUnwrap, 2 nonDefaultLiteral`. */
export function describeScore(score: Score): string {
  const counts = KINDS.map((kind) => [kind, countOf(kind, score)] as const);
  const parts = counts.filter(([, count]) => count > 0).map(([kind, count]) => `${count} ${kind}`);
  return parts.reverse().join(', ') || 'no penalty';
}

export function countOf(kind: keyof typeof Penalty, score: Score): number {
  return Number((score / Penalty[kind]) % (1n << BITS_PER_KIND));
}
