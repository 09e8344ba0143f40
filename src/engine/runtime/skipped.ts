import type { SkippedRange } from '../matcher.js';
import { ITERATION, isTokenKind, PEEK, TERMINAL } from './layout.js';
import type { Gap } from './state.js';
import type { Tree } from './tree.js';

/** The index of the first of `sorted` that is at least `value`. */
function lowerBound(sorted: Int32Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Leaves out the gaps that begin in text that the tree consumed, such as a `//` in a string. */
function outsideLeaves(tree: Tree, gaps: readonly Gap[]): Gap[] {
  const starts = Int32Array.from(gaps, (gap) => gap.start);
  const consumed = new Uint8Array(gaps.length);
  const pending = [tree.root];
  const push = (child: number): number => pending.push(child);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const kind = tree.kindOf(node);
    if (kind === PEEK) continue;
    if (kind !== ITERATION) {
      const first = lowerBound(starts, tree.startOf(node));
      const end = tree.endOf(node);
      if (first === starts.length || starts[first] >= end) continue;
      if (kind === TERMINAL || isTokenKind(kind)) consumed.fill(1, first, lowerBound(starts, end));
    }
    tree.forEachChild(node, push);
  }
  return gaps.filter((_, index) => consumed[index] === 0);
}

/** Sorts out which of the gaps that any attempt skipped belong to the successful match. */
export function skippedRangesOf(tree: Tree): SkippedRange[] {
  const gaps = tree.state.gaps.toSorted((a, b) => a.start - b.start);
  const ranges: SkippedRange[] = [];
  let previousEnd = 0;
  for (const { start, end, notes } of outsideLeaves(tree, gaps)) {
    // A gap that starts inside the previous one is a duplicate, or comes from an attempt that failed.
    if (start < previousEnd) continue;
    previousEnd = end;
    for (let index = 0; index < notes.length; index += 3) {
      const [start, end] = [tree.state.originalOffset(notes[index + 1]), tree.state.originalOffset(notes[index + 2])];
      ranges.push({ rule: tree.ruleNames[notes[index]], start, end });
    }
  }
  return ranges;
}
