import type { MarkedText } from '../indentation.js';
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
function buffersFor(length: number): Buffers {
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

interface FailedProcedure {
  readonly procedure: number;
  readonly start: number;
  /** Its part of `attempts`. */
  readonly from: number;
  readonly to: number;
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
  /** The expectation of each attempt at `failurePosition`. */
  attempts: number[] = [];
  /** How many attempts have been recorded, those at earlier positions included. */
  attemptCount = 0;
  failedProcedures: FailedProcedure[] = [];
  /** A rule with a description fails as a whole only if it starts here or later. */
  describedFrom = 0;
  /** What is matched, which in an indentation-sensitive grammar is not the original. */
  readonly text: string;

  constructor(
    readonly original: string,
    readonly marked?: MarkedText,
    buffers: Buffers = buffersFor((marked?.text ?? original).length),
  ) {
    this.text = marked?.text ?? original;
    ({ symbols: this.symbols, memo: this.memo, heap: this.heap } = buffers);
    writeSymbols(this.text, this.symbols);
  }

  /** An offset in the original text. */
  originalOffset(position: number): number {
    return this.marked ? this.marked.offsets[position] : position;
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
    if (position > this.failurePosition) [this.attempts, this.failedProcedures] = [[], []];
    this.failurePosition = position;
    this.attempts.push(expectation);
    this.attemptCount++;
  }

  /** `countOnEntry` is what `attemptCount` was when the procedure began. */
  fail(procedure: number, start: number, countOnEntry: number): void {
    const to = this.attempts.length;
    this.failedProcedures.push({ procedure, start, from: Math.max(0, to - (this.attemptCount - countOnEntry)), to });
  }

  /** Offers the buffers to the next match. */
  release(): void {
    const { symbols, memo, heap } = this;
    if (heap.length > 0 && symbols.length <= MAX_SPARE_LENGTH) spare = { symbols, memo, heap };
    this.heap = new Int32Array(0);
  }
}
