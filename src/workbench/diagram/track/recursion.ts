import { canSeparate, simplifyChoice, simplifySequence } from './simplify.js';
import {
  alternativesOf,
  areAlike,
  EMPTY,
  isEmpty,
  itemsOf,
  loop,
  marked,
  repeated,
  sequence,
  type Track,
} from './track.js';

/** The body of a rule, with a loop in place of an application of `self` at its very start or end. */
export function withoutRecursion(body: Track, self: Track): Track {
  return fromLeftRecursion(body, self) ?? fromRightRecursion(body, self) ?? body;
}

/** `R = a | R x | R y | b` is `a | b (x | y)*`: a match of `a` never grows, because `a` wins again each time. */
function fromLeftRecursion(body: Track, self: Track): Track | undefined {
  const alternatives = alternativesOf(body);
  const tails = alternatives.map((alternative) => tailAfter(self, alternative));
  const first = tails.findIndex((tail) => tail !== undefined);
  const last = tails.findLastIndex((tail) => tail !== undefined);
  const growths = tails.filter((tail) => tail !== undefined);
  const seeds = alternatives.slice(last + 1);
  if (first < 0 || growths.length !== last - first + 1 || seeds.length === 0) return undefined;
  if (growths.some(canBeSkipped)) return undefined;
  const grown = simplifySequence([simplifyChoice(seeds), repeated(simplifyChoice(growths), '*')]);
  return simplifyChoice([...alternatives.slice(0, first), grown]);
}

function tailAfter(self: Track, alternative: Track): Track | undefined {
  if (alternative.kind === 'marked') {
    const tail = tailAfter(self, alternative.body);
    return tail && marked(tail, alternative.mark);
  }
  const [head, ...tail] = itemsOf(alternative);
  return head && areAlike(head, self) ? sequence(tail) : undefined;
}

function canBeSkipped(track: Track): boolean {
  return itemsOf(track).every(({ kind }) => kind === 'optional' || kind === 'note');
}

/** `R = a (s R)?` is a list of `a`. */
function fromRightRecursion(body: Track, self: Track): Track | undefined {
  const items = itemsOf(body);
  const last = items.at(-1);
  if (last?.kind !== 'optional') return undefined;
  const more = itemsOf(last.body);
  const element = sequence(items.slice(0, -1));
  const separator = sequence(more.slice(0, -1));
  const isList = areAlike(more.at(-1) ?? EMPTY, self) && !isEmpty(element) && canSeparate(separator);
  return isList ? loop(element, separator) : undefined;
}
