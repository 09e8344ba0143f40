/**
 * Sets of values, and the one question that exhaustiveness and redundancy both come to: which values of a space do
 * some rows of patterns leave out? The algorithm is the usual one over a matrix of patterns, column by column.
 */

/** One way to make a value of a type: an enum case, `true`, or the one way to make a tuple. */
export interface Constructor {
  readonly arity: number;
  /** Writes the pattern with these parts. */
  spell(parts: readonly string[]): string;
}

export type Space =
  | { readonly kind: 'all' }
  /** What a test at run time lets through. It covers nothing for sure. */
  | { readonly kind: 'some' }
  | ConstructedSpace;

export interface ConstructedSpace {
  readonly kind: 'constructed';
  readonly head: Constructor;
  readonly parts: readonly Space[];
  /** All the constructors of the type that can make a value. */
  readonly family: readonly Constructor[];
}

type Row = readonly Space[];

export const ALL: Space = { kind: 'all' };
export const SOME: Space = { kind: 'some' };

/** The search can be exponential, so it is counted in the rows that it looks at. */
const BUDGET = 20_000_000;

export class SearchTooLong extends Error {}

export function isExact(space: Space): boolean {
  return space.kind === 'all' || (space.kind === 'constructed' && space.parts.every(isExact));
}

/** Whether the pattern has no test in it at all, and so stands for "whatever is left". */
export function isCatchAll(space: Space): boolean {
  return (
    space.kind === 'all' || (space.kind === 'constructed' && space.family.length === 1 && space.parts.every(isCatchAll))
  );
}

export function spell(space: Space): string {
  return space.kind === 'constructed' ? space.head.spell(space.parts.map(spell)) : '_';
}

export class UncoveredSpaceFinder {
  private stepsLeft = BUDGET;

  /** Up to `limit` parts of `space` that none of `covered` has. Throws `SearchTooLong` when the budget is spent. */
  uncoveredIn(space: Space, covered: readonly Space[], limit: number): Space[] {
    const rows = covered.map((each) => [each]);
    return this.uncovered([space], rows, limit).map(([missing]) => missing);
  }

  private uncovered(wanted: Row, rows: readonly Row[], limit: number): Row[] {
    this.stepsLeft -= rows.length + 1;
    if (this.stepsLeft < 0) throw new SearchTooLong();
    if (rows.length === 0) return [wanted];
    if (rows.some((row) => row.every(({ kind }) => kind === 'all'))) return [];
    const [first, ...rest] = wanted;
    if (first.kind === 'constructed') return this.uncoveredForConstructor(first, rest, rows, limit);
    const family = rows.map(([space]) => space).find((space) => space.kind === 'constructed')?.family;
    if (!family) {
      const open = rows.filter(([{ kind }]) => kind === 'all').map((row) => row.slice(1));
      return this.uncovered(rest, open, limit).map((missing) => [ALL, ...missing]);
    }
    const found: Row[] = [];
    for (const head of family) {
      if (found.length >= limit) break;
      const space: ConstructedSpace = { kind: 'constructed', head, parts: allParts(head), family };
      found.push(...this.uncoveredForConstructor(space, rest, rows, limit - found.length));
    }
    return found;
  }

  /** The uncovered values among those that one constructor makes. Its parts become columns of their own. */
  private uncoveredForConstructor(first: ConstructedSpace, rest: Row, rows: readonly Row[], limit: number): Row[] {
    const { head } = first;
    const opened: Row[] = [];
    for (const row of rows) {
      const [space] = row;
      if (space.kind === 'all') opened.push([...allParts(head), ...row.slice(1)]);
      else if (space.kind === 'constructed' && space.head === head) opened.push([...space.parts, ...row.slice(1)]);
    }
    return this.uncovered([...first.parts, ...rest], opened, limit).map((missing) => [
      { ...first, parts: missing.slice(0, head.arity) },
      ...missing.slice(head.arity),
    ]);
  }
}

export function allParts({ arity }: Constructor): Space[] {
  return new Array<Space>(arity).fill(ALL);
}
