import type { Type } from '../../types/type.js';

export interface IntegerRange {
  readonly min: bigint;
  readonly max: bigint;
}

/** The values of one of the library's integer types. `Int` and `UInt` count as 64 bits wide. */
export function integerRangeOf(type: Type): IntegerRange | null {
  if (type.kind !== 'nominal' || type.decl.owner || !type.decl.scope.file.module.isBuiltIn) return null;
  const match = /^(U?)Int(\d*)$/.exec(type.decl.name);
  if (!match) return null;
  const count = 1n << BigInt(match[2] || 64);
  return match[1] ? { min: 0n, max: count - 1n } : { min: -count / 2n, max: count / 2n - 1n };
}
