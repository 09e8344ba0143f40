import type { Term } from '../interpreter/terms.js';
import { type Laboratory, subtermsOf } from './laboratory.js';

/** What tells alternatives apart in many grammars, though neither names it. */
const COMMON_PIECES = ['', ' ', '\n', '\t', 'a', 'A', '0', '_', ' a', ' 0', ' )', '(', '?', 'é', '\u{1F426}'];
const MOST_PIECES = 100;
const MOST_PLACES = 16;
const MOST_REFUSALS = 40;
const TRIES_PER_REFUSAL = 24;

/** The texts that the terms look for, those nearest to the surface first, and characters at the ends of their ranges. */
export function piecesOf(terms: readonly Term[]): string[] {
  const pieces = new Set(COMMON_PIECES);
  const visited = new Set(terms);
  for (const term of visited) {
    if (pieces.size >= MOST_PIECES) break;
    if (term.kind === 'text') pieces.add(term.text);
    if (term.kind === 'range') {
      const codes = [term.from - 1, term.from, term.to, term.to + 1].filter((code) => code >= 0 && code <= 0x10ffff);
      for (const code of codes) pieces.add(String.fromCodePoint(code));
    }
    for (const inner of term.kind === 'call' ? [term.instance.body] : subtermsOf(term)) visited.add(inner);
  }
  return [...pieces];
}

/** The text with one piece put in, or put in place of a character. */
export function* variationsOf(text: string, pieces: readonly string[]): Generator<string> {
  const places = new Set([text.length, ...Array(Math.min(text.length, MOST_PLACES)).keys()]);
  for (const place of places) {
    for (const piece of pieces) {
      yield text.slice(0, place) + piece + text.slice(place);
      if (place < text.length) yield text.slice(0, place) + piece + text.slice(place + 1);
    }
  }
}

/** The text with something put in that a `~` refuses, at each place where the term's match got past that `~`. */
export function* refusedVariationsOf(laboratory: Laboratory, term: Term, text: string): Generator<string> {
  const refusals = new Map<Term, Set<number>>();
  laboratory.match(term, text, (matched, start) => {
    if (matched.kind !== 'lookahead' || !matched.isNegative) return;
    refusals.set(matched.operand, (refusals.get(matched.operand) ?? new Set<number>()).add(start));
  });
  // Those that were passed last belong to the attempt that won.
  for (const [refused, places] of [...refusals].slice(-MOST_REFUSALS)) {
    for (const piece of laboratory.textsOf(refused, TRIES_PER_REFUSAL)) {
      for (const place of places) {
        const head = text.slice(0, place) + piece;
        yield* [head, head + text.slice(place), `${head} ${text.slice(place)}`];
      }
    }
  }
}
