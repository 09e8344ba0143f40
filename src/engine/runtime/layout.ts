// The match tree lives in one Int32Array, the heap. A node is known by a reference.
//
// A positive reference is an address in the heap, where the first cell tells the kind:
//   a rule's node   [kind, start, end, ...children]   a token has no children until it is expanded
//   a terminal      [TERMINAL, start, end]
//   an iteration    [ITERATION, first row, column, width]   a row is [next row or 0, ...cells]
//   a lookahead     [PEEK, the node that it saw]
//
// A negative reference holds a whole node: a position, and a terminal's length or the mark of an empty iteration.

export const TERMINAL = 0;
export const ITERATION = 1;
export const PEEK = 2;
export const FIRST_RULE_KIND = 4;

export const FIRST_CHILD = 3;

const LENGTH_BITS = 4;
const EMPTY_ITERATION = (1 << LENGTH_BITS) - 1;
export const MAX_INLINE_LENGTH = EMPTY_ITERATION - 1;

export function kindOf(procedure: number, isToken: boolean): number {
  return FIRST_RULE_KIND + 2 * procedure + (isToken ? 1 : 0);
}

export function procedureOf(kind: number): number {
  return (kind - FIRST_RULE_KIND) >> 1;
}

export function isTokenKind(kind: number): boolean {
  return kind >= FIRST_RULE_KIND && (kind & 1) === 1;
}

export function terminalCode(position: string, length: number | string): string {
  return `~(${position} << ${LENGTH_BITS} | ${length})`;
}

export function emptyIterationCode(position: string): string {
  return terminalCode(position, EMPTY_ITERATION);
}

export function isEmptyIteration(inline: number): boolean {
  return (~inline & EMPTY_ITERATION) === EMPTY_ITERATION;
}

export function inlineStart(inline: number): number {
  return ~inline >> LENGTH_BITS;
}

export function inlineEnd(inline: number): number {
  return inlineStart(inline) + (isEmptyIteration(inline) ? 0 : ~inline & EMPTY_ITERATION);
}
