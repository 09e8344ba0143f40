import { type Op, operandsOf } from '../../engine/interpreter/index.js';
import type { SampleRunner } from './sample-runner.js';

/** Texts that tell alternatives apart in many grammars, even where no alternative mentions them. */
const COMMON_PIECES = ['', ' ', '\n', '\t', 'a', 'A', '0', '_', ' a', ' 0', ' )', '(', '?', 'é', '\u{1F426}'];
const MOST_PIECES = 100;
const MAX_POSITIONS = 16;
const MOST_REFUSALS = 40;
const TRIES_PER_REFUSAL = 24;

/** The texts that the ops look for, those nearest to the surface first, and characters at the ends of their ranges. */
export function piecesOf(ops: readonly Op[]): string[] {
  const pieces = new Set(COMMON_PIECES);
  const visited = new Set(ops);
  for (const op of visited) {
    if (pieces.size >= MOST_PIECES) break;
    if (op.kind === 'literal' || op.kind === 'caseless') pieces.add(op.text);
    if (op.kind === 'range') {
      const codes = [op.from - 1, op.from, op.to, op.to + 1].filter((code) => code >= 0 && code <= 0x10ffff);
      for (const code of codes) pieces.add(String.fromCodePoint(code));
    }
    for (const inner of op.kind === 'call' ? [op.target.body] : operandsOf(op)) visited.add(inner);
  }
  return [...pieces];
}

/** The text with one piece put in, or put in place of a character. */
export function* variationsOf(text: string, pieces: readonly string[]): Generator<string> {
  const positions = new Set([text.length, ...Array(Math.min(text.length, MAX_POSITIONS)).keys()]);
  for (const position of positions) {
    for (const piece of pieces) {
      yield text.slice(0, position) + piece + text.slice(position);
      if (position < text.length) yield text.slice(0, position) + piece + text.slice(position + 1);
    }
  }
}

/** The text with something put in that a `~` refuses, at each position where the op's match got past that `~`. */
export function* refusedVariationsOf(runner: SampleRunner, op: Op, text: string): Generator<string> {
  const refusals = new Map<Op, Set<number>>();
  runner.match(op, text, (matched, start) => {
    if (matched.kind !== 'not') return;
    refusals.set(matched.operand, (refusals.get(matched.operand) ?? new Set<number>()).add(start));
  });
  // The lookaheads that passed last belong to the successful attempt.
  for (const [refused, positions] of [...refusals].slice(-MOST_REFUSALS)) {
    for (const piece of runner.textsOf(refused, TRIES_PER_REFUSAL)) {
      for (const position of positions) {
        const head = text.slice(0, position) + piece;
        yield* [head, head + text.slice(position), `${head} ${text.slice(position)}`];
      }
    }
  }
}
