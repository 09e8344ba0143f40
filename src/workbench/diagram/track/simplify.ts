// Rewritings that make a track easier to read. Each keeps the meaning under ordered choice and greedy repetition.

import {
  alternativesOf,
  areAlike,
  choice,
  isBox,
  isEmpty,
  itemsOf,
  loop,
  optional,
  sequence,
  type Track,
  unmarked,
} from './track.js';

/** A sequence in which each `item (separator item)*` is one loop. */
export function simplifySequence(parts: readonly Track[]): Track {
  const items: Track[] = [];
  for (const item of parts.flatMap(itemsOf)) {
    const list = listEndingIn(item, items);
    if (list) items.splice(items.length - list.length, list.length, list.loop);
    else if (!isTakenByLoop(item, items.at(-1))) items.push(item);
  }
  return sequence(items);
}

/** In `(a | b)* b?`, the loop has taken every `b`. */
function isTakenByLoop(item: Track, before: Track | undefined): boolean {
  if (item.kind !== 'optional' || before?.kind !== 'optional' || before.body.kind !== 'loop') return false;
  const alternatives = alternativesOf(before.body.body);
  return (
    isEmpty(before.body.separator) && alternatives.length > 1 && alternatives.some((each) => areAlike(each, item.body))
  );
}

function listEndingIn(last: Track, before: readonly Track[]): { loop: Track; length: number } | undefined {
  if (last.kind !== 'optional' || last.body.kind !== 'loop' || !isEmpty(last.body.separator)) return undefined;
  const round = itemsOf(last.body.body);
  for (const separatorLength of [0, 1]) {
    const separator = sequence(round.slice(0, separatorLength));
    const element = round.slice(separatorLength);
    if (element.length === 0 || !canSeparate(separator)) continue;
    const body = sequence(element);
    if (areAlike(body, sequence(before.slice(-element.length)))) {
      return { loop: loop(body, separator), length: element.length };
    }
  }
  return undefined;
}

/** A loop's way back runs from right to left, so it holds only what reads the same in both directions. */
export function canSeparate(track: Track): boolean {
  if (track.kind === 'optional') return canSeparate(track.body);
  return isEmpty(track) || alternativesOf(track).every((alternative) => isBox(unmarked(alternative)));
}

/** A choice in which neighbours share what they start or end with. Only neighbours may: the order decides. */
export function simplifyChoice(parts: readonly Track[]): Track {
  const alternatives = parts.flatMap(alternativesOf);
  const last = alternatives.at(-1);
  if (last && alternatives.length > 1 && isEmpty(last)) return optional(simplifyChoice(alternatives.slice(0, -1)));
  const byStart = runsOf(alternatives, canShareStart).map(withSharedStart);
  return choice(runsOf(byStart, canShareEnd).map(withSharedEnd));
}

function runsOf(tracks: readonly Track[], canJoin: (run: readonly Track[], next: Track) => boolean): Track[][] {
  const runs: Track[][] = [];
  for (const track of tracks) {
    const run = runs.at(-1);
    if (run && canJoin(run, track)) run.push(track);
    else runs.push([track]);
  }
  return runs;
}

/** `a | a b` stays as it is: `b` is never reached, and `a b?` would say that it is. */
function canShareStart(run: readonly Track[], next: Track): boolean {
  const items = itemsOf(next);
  const previous = run.map(itemsOf);
  const isStartOfNext = (earlier: readonly Track[]): boolean =>
    areAlike(sequence(earlier), sequence(items.slice(0, earlier.length)));
  return items.length > 0 && !previous.some(isStartOfNext) && areAlike(previous[0][0], items[0]);
}

function withSharedStart(run: readonly Track[]): Track {
  if (run.length === 1) return run[0];
  const rests = run.map((track) => sequence(itemsOf(track).slice(1)));
  return simplifySequence([itemsOf(run[0])[0], simplifyChoice(rests)]);
}

/** `a x | b x` is `(a | b) x` only if no text fits both `a` and `b`, as only the first form tries `b` after `x` fails. */
function canShareEnd(run: readonly Track[], next: Track): boolean {
  const [head, ...rest] = itemsOf(next);
  if (rest.length === 0 || head.kind !== 'token') return false;
  return run.every((earlier) => {
    const [earlierHead, ...earlierRest] = itemsOf(earlier);
    if (earlierRest.length === 0 || earlierHead.kind !== 'token') return false;
    const [text, earlierText] = [head.text.toUpperCase(), earlierHead.text.toUpperCase()];
    const overlap = text.startsWith(earlierText) || earlierText.startsWith(text);
    return !overlap && areAlike(sequence(earlierRest), sequence(rest));
  });
}

function withSharedEnd(run: readonly Track[]): Track {
  if (run.length === 1) return run[0];
  return simplifySequence([choice(run.map((track) => itemsOf(track)[0])), ...itemsOf(run[0]).slice(1)]);
}
