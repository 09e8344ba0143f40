import {
  FIRST_CHILD,
  FIRST_RULE_KIND,
  ITERATION,
  inlineEnd,
  inlineStart,
  isEmptyIteration,
  isTokenKind,
  PEEK,
  procedureOf,
  TERMINAL,
} from './layout.js';
import type { Runner } from './program.js';
import type { MatchState } from './state.js';

/** Reads the nodes of a successful match by reference (see layout.ts). */
export class Tree {
  readonly text: string;
  /** The offset in `text` of each position in the heap, if the two differ. */
  readonly offsets: Int32Array | undefined;
  readonly ruleNames: readonly string[];
  /** The number of children for each kind of node. */
  readonly widths: Int32Array;
  /** Expanding a token may replace the heap with a larger one. */
  heap: Int32Array;

  constructor(
    runner: Runner,
    readonly state: MatchState,
    readonly root: number,
    private readonly expander: () => Runner,
  ) {
    this.text = state.original;
    this.offsets = state.marked?.offsets;
    this.ruleNames = runner.instance.ruleNames;
    this.widths = runner.widths;
    this.heap = state.heap;
  }

  release(): void {
    this.state.release();
    this.heap = this.state.heap;
  }

  kindOf(node: number): number {
    if (node > 0) return this.heap[node];
    return isEmptyIteration(node) ? ITERATION : TERMINAL;
  }

  /** The node itself, or what it saw if it is a lookahead. */
  seen(node: number): number {
    const { heap } = this;
    let seen = node;
    while (seen > 0 && heap[seen] === PEEK) seen = heap[seen + 1];
    return seen;
  }

  startOf(node: number): number {
    if (node < 0) return inlineStart(node);
    const { heap } = this;
    return heap[node] === ITERATION ? this.startOf(this.seen(heap[heap[node + 1] + 1])) : heap[node + 1];
  }

  /** All columns of an iteration have the same range, which ends with the last cell of the last row. */
  endOf(node: number): number {
    if (node < 0) return inlineEnd(node);
    const { heap } = this;
    if (heap[node] !== ITERATION) return heap[node + 2];
    let row = heap[node + 1];
    while (heap[row] !== 0) row = heap[row];
    return this.endOf(this.seen(heap[row + heap[node + 3]]));
  }

  /** A rule's node with its children: a token is matched again to get them. */
  expanded(node: number): number {
    const { heap } = this;
    if (!isTokenKind(heap[node])) return node;
    const expanded = this.expander().resume(this.state, procedureOf(heap[node]), heap[node + 1]);
    this.heap = this.state.heap;
    return expanded;
  }

  /** Calls `visit` with each child, lookaheads still wrapped. It leaves tokens as they are. */
  forEachChild(node: number, visit: (child: number) => void): void {
    if (node < 0) return;
    const { heap } = this;
    const kind = heap[node];
    if (kind === ITERATION) {
      const offset = 1 + heap[node + 2];
      for (let row = heap[node + 1]; row !== 0; row = heap[row]) visit(heap[row + offset]);
    } else if (kind >= FIRST_RULE_KIND && !isTokenKind(kind)) {
      const end = node + FIRST_CHILD + this.widths[kind];
      for (let cell = node + FIRST_CHILD; cell < end; cell++) visit(heap[cell]);
    }
  }
}
