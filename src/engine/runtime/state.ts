import { writeSymbols } from './symbols.js';

interface Buffers {
  readonly symbols: Uint8Array;
  readonly memo: Int32Array;
  readonly heap: Int32Array;
}

/**
 * Ten times what ordinary program text needs. Pages that are never touched cost nothing, whereas growing needs the old
 * heap and the new at once.
 */
const HEAP_CELLS_PER_UNIT = 32;
const MAX_FIRST_HEAP_CELLS = 2 ** 28;
const MIN_HEAP_CELLS = 256;
/** The buffers of a longer text are not worth keeping. */
const MAX_SPARE_LENGTH = 1 << 21;

let spare: Buffers | undefined;

export function allocateBuffers(length: number): Buffers {
  const heap = new Int32Array(Math.min(MIN_HEAP_CELLS + length * HEAP_CELLS_PER_UNIT, MAX_FIRST_HEAP_CELLS));
  return { symbols: new Uint8Array(length + 1), memo: new Int32Array(length + 1), heap };
}

/** Buffers for a text of this length: those that the last match gave up, if they are large enough. */
export function buffersFor(length: number): Buffers {
  const buffers = spare;
  spare = undefined;
  if (!buffers || buffers.symbols.length <= length) return allocateBuffers(length);
  buffers.memo.fill(0, 0, length + 1);
  return buffers;
}

/** Skipped spaces that hold a match of a skipped rule. */
export interface Gap {
  readonly start: number;
  readonly end: number;
  /** A procedure, a start and an end for each match. */
  readonly notes: readonly number[];
}

/** The memory of one match, which generated code works on and reports to. */
export class MatchState {
  readonly symbols: Uint8Array;
  readonly memo: Int32Array;
  heap: Int32Array;
  /** The first free cell of the heap; kept up to date only while the state is not attached to a program. */
  top = 1;
  /** Includes gaps that only a failed attempt skipped, and may hold one more than once. */
  readonly gaps: Gap[] = [];
  /** The alternatives that matched where no node is kept. */
  readonly hits = new Set<number>();
  failurePosition = 0;
  readonly expected = new Set<number>();

  constructor(
    readonly text: string,
    buffers: Buffers,
  ) {
    ({ symbols: this.symbols, memo: this.memo, heap: this.heap } = buffers);
    writeSymbols(text, this.symbols);
  }

  growHeap(needed: number): Int32Array {
    const larger = new Int32Array(Math.max(needed, this.heap.length * 2));
    larger.set(this.heap);
    this.heap = larger;
    return larger;
  }

  addGap(start: number, end: number, notes: readonly number[], from: number, to: number): void {
    this.gaps.push({ start, end, notes: notes.slice(from, to) });
  }

  hit(procedure: number): void {
    this.hits.add(procedure);
  }

  expect(position: number, expectation: number): void {
    if (position < this.failurePosition) return;
    if (position > this.failurePosition) this.expected.clear();
    this.failurePosition = position;
    this.expected.delete(expectation);
    this.expected.add(expectation);
  }

  /** Offers the buffers to the next match. */
  release(): void {
    const { symbols, memo, heap } = this;
    if (heap.length > 0 && symbols.length <= MAX_SPARE_LENGTH) spare = { symbols, memo, heap };
    this.heap = new Int32Array(0);
  }
}
