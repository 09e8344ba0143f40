import type { Range } from '../../../source/source-text.js';

/** The index of the shortest range at an offset, or -1. Of equal ones the last wins, which in a tree is the innermost. */
export function innermostAt(ranges: readonly Range[], offset: number): number {
  let best = -1;
  let shortest = Number.POSITIVE_INFINITY;
  for (const [index, { start, end }] of ranges.entries()) {
    if (start > offset || offset >= end || end - start > shortest) continue;
    best = index;
    shortest = end - start;
  }
  return best;
}
